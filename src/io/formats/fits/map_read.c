/* HEALPix maps, as healpy reads them: the first binary table, with one field in each column. */
#include "io/formats/fits/file.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    CHUNK = 2048 /* values read at once */
};

static const double UNSEEN = -1.6375e30;

typedef struct {
    fits_input in;
    int columns;  /* in the table */
    int pixels;   /* the column of pixel numbers in a partial map; or 0 */
    int parts[2]; /* the columns of the real and imaginary parts; the second may be 0 */
    bool negate;  /* the imaginary part */
    int spin;     /* as the file states it, or UNSET */
    fits_words convention;
    LONGLONG count; /* the values in a column */
} map_table;

static bool has_word(const fits_input *in, const char *keyword, int column, const char *word)
{
    return strstr(fits_words_of(in, keyword, column).text, word) != NULL;
}

static bool is_stated(const fits_input *in, const char *keyword)
{
    const fits_words value = fits_words_of(in, keyword, 0);
    return value.text[strspn(value.text, " ")] != '\0';
}

/* Keywords that may be in the primary header as well as in the table's. */
static void read_keywords(map_table *m)
{
    int spin = 0, absent = 0;
    if (!fits_read_key(m->in.file, TINT, "SPIN", &spin, NULL, &absent) &&
        spin >= -SPINSHT_MAX_LMAX && spin <= SPINSHT_MAX_LMAX)
        m->spin = spin;
    static const char *const spellings[] = {"POLCONV", "POLCCONV"};
    for (size_t i = 0; i < 2; i++)
        if (is_stated(&m->in, spellings[i]))
            m->convention = fits_words_of(&m->in, spellings[i], 0);
}

static bool find_table(map_table *m, failure *error)
{
    fits_input *in = &m->in;
    read_keywords(m);
    LONGLONG end = 0;
    for (int extension = 1, type = IMAGE_HDU; type != BINARY_TBL; extension++) {
        const LONGLONG before = end;
        if (fits_get_hduaddrll(in->file, NULL, NULL, &end, &in->status) || end <= before ||
            end >= (LONGLONG)in->size)
            return FAIL_AT(error, in->name, 0,
                           "there is no binary table, as a HEALPix map has, or it is cut short");
        if (fits_movabs_hdu(in->file, extension + 1, &type, &in->status))
            return fits_input_ok(in, error);
    }
    read_keywords(m);
    fits_get_num_cols(in->file, &m->columns, &in->status);
    if (fits_column_named(in, m->columns, "index") && fits_column_named(in, m->columns, "real"))
        return FAIL_AT(error, in->name, 0, "these are healpy's coefficients, but a map is needed");
    const bool partial = has_word(in, "INDXSCHM", 0, " explicit ") ||
                         has_word(in, "OBJECT", 0, " partial ") ||
                         has_word(in, "TTYPE", 1, " pixel ");
    m->pixels = partial ? 1 : 0;
    return fits_input_ok(in, error) &&
           (m->columns > m->pixels || FAIL_AT(error, in->name, 0, "the table holds no map"));
}

/* ---- Which columns ---- */

typedef struct {
    char text[FLEN_VALUE];
} column_name;

static column_name name_of(const map_table *m, int column)
{
    char key[FLEN_KEYWORD];
    column_name name = {""};
    int status = 0;
    (void)snprintf(key, sizeof key, "TTYPE%d", column);
    fits_read_key_str(m->in.file, key, name.text, NULL, &status);
    return name;
}

/* The first column whose name has this word, as Q_STOKES has "q"; or 0. */
static int column_with(const map_table *m, const char *word)
{
    for (int column = m->pixels + 1; column <= m->columns; column++)
        if (has_word(&m->in, "TTYPE", column, word))
            return column;
    return 0;
}

static bool find_variable(int *found, const map_table *m, const char *name, size_t length,
                          failure *error)
{
    char choices[ERROR_LENGTH / 2] = "";
    for (*found = m->pixels + 1; *found <= m->columns; ++*found) {
        const column_name own = name_of(m, *found);
        if (strlen(own.text) == length && !strncasecmp(own.text, name, length))
            return true;
        const size_t used = strlen(choices);
        (void)snprintf(choices + used, sizeof choices - used, "%s%s", used ? ", " : "", own.text);
    }
    return FAIL_AT(error, m->in.name, 0, "there is no column '%.*s'; --variable takes one of %s",
                   (int)(length < FLEN_VALUE ? length : FLEN_VALUE), name, choices);
}

static bool choose_variables(map_table *m, const char *names, failure *error)
{
    const size_t length = strcspn(names, ",");
    return find_variable(m->parts, m, names, length, error) &&
           (!names[length] ||
            find_variable(m->parts + 1, m, names + length + 1, strlen(names + length + 1), error));
}

/* Q and U by their names, or else as healpy has them: the second and third of three, or both of
 * two. */
static bool choose_stokes(map_table *m, failure *error)
{
    const int fields = m->columns - m->pixels;
    m->parts[0] = column_with(m, " q ");
    m->parts[1] = column_with(m, " u ");
    if (m->parts[0] && m->parts[1])
        return true;
    const bool has_others = column_with(m, " obs") || column_with(m, " hits ");
    if (fields < 2 || (has_others && fields < 4))
        return FAIL_AT(error, m->in.name, 0,
                       "a map with spin needs the columns Q and U; --variable RE,IM names others");
    m->parts[0] = m->pixels + (fields > 2 ? 2 : 1);
    m->parts[1] = m->parts[0] + 1;
    error_warn_at(error, m->in.name, 0,
                  "no columns are named Q and U, and '%s' and '%s' are read as them",
                  name_of(m, m->parts[0]).text, name_of(m, m->parts[1]).text);
    return true;
}

static bool choose_columns(map_table *m, int *spin, const read_options *options, failure *error)
{
    const int q = column_with(m, " q "), u = column_with(m, " u "), first = m->pixels + 1;
    const bool unset = options->spin == UNSET && m->spin == UNSET;
    *spin = options->spin != UNSET ? options->spin : m->spin != UNSET ? m->spin : 0;
    if (options->variable) {
        const bool ok = choose_variables(m, options->variable, error);
        if (options->spin == UNSET && ok)
            *spin = !m->parts[1] ? 0 : unset && m->parts[0] == q && m->parts[1] == u ? 2 : *spin;
        return ok;
    }
    m->parts[0] = column_with(m, " real ");
    m->parts[1] = column_with(m, " imag ");
    if (m->parts[0] && m->parts[1])
        return true;
    if (unset && q == first && u)
        *spin = 2;
    if (*spin != 0)
        return choose_stokes(m, error);
    m->parts[0] = first;
    m->parts[1] = 0;
    if (unset && q && u)
        error_warn(error, "%s holds I, Q and U, and I is read; --spin 2 takes Q + iU", m->in.name);
    else if (unset && m->columns > first && !column_with(m, " obs") && !column_with(m, " hits "))
        error_warn(error, "%s holds %d maps, and '%s' is read; --variable chooses", m->in.name,
                   m->columns - m->pixels, name_of(m, first).text);
    return true;
}

/* Spin 2 is Q + iU with HEALPix's U, and spin −2 its conjugate. The IAU's U has the other sign. */
static bool settle_sign(map_table *m, int spin, failure *error)
{
    const bool stokes = abs(spin) == 2 && !has_word(&m->in, "TTYPE", m->parts[1], " imag ");
    const bool iau = strstr(m->convention.text, " iau ") != NULL;
    m->negate = m->parts[1] && stokes && iau != (spin < 0);
    return !stokes || iau || !*m->convention.text || strstr(m->convention.text, " cosmo ") ||
           FAIL_AT(error, m->in.name, 0, "POLCCONV is neither COSMO nor IAU, so U has no sign");
}

/* ---- The grid ---- */

static bool count_values(map_table *m, failure *error)
{
    const LONGLONG repeat = fits_form_of(&m->in, m->parts[0]).repeat;
    const int used[] = {m->parts[0], m->parts[1], m->pixels};
    for (size_t i = 0; i < 3; i++) {
        const fits_form form =
            used[i] ? fits_form_of(&m->in, used[i]) : (fits_form){TBYTE, repeat, 0};
        if (!fits_is_real(form.type) || form.repeat != repeat)
            return FAIL_AT(error, m->in.name, 0,
                           "the column '%s' does not hold real numbers in cells of one length",
                           name_of(m, used[i]).text);
    }
    return fits_count_values(&m->count, &m->in, repeat, error);
}

static bool find_grid(map_grid *grid, map_table *m, const reader *r, failure *error)
{
    const char *name = m->in.name;
    LONGLONG nside = (LONGLONG)map_grid_nside_for((size_t)m->count);
    int absent = 0;
    fits_read_key_lnglng(m->in.file, "NSIDE", &nside, NULL, &absent);
    if (absent && (m->pixels || !nside))
        return FAIL_AT(error, name, 0, "this is no HEALPix map: it has %lld values and no NSIDE",
                       m->count);
    if (nside < 1 || nside > SPINSHT_MAX_SIDE / 4)
        return FAIL_AT(error, name, 0, "NSIDE is %lld, which is not in 1..%d", nside,
                       SPINSHT_MAX_SIDE / 4);
    const LONGLONG needed = 12 * nside * nside;
    if (m->pixels && m->count < needed && !r->options->fill)
        return FAIL_AT(error, name, 0,
                       "the map is partial: %lld of its %lld pixels are missing; --fill VALUE "
                       "replaces them",
                       needed - m->count, needed);
    if (m->pixels ? m->count > needed : m->count != needed)
        return FAIL_AT(error, name, 0, "NSIDE %lld needs %lld pixels, but the table has %lld",
                       nside, needed, m->count);
    *grid = map_grid_healpix((size_t)nside);
    const map_grid *asked = &r->options->grid;
    if ((r->options->has_grid && asked->kind != grid->kind) || *asked->phi0 ||
        (asked->nphi && asked->nphi != grid->nphi))
        return FAIL_AT(error, name, 0,
                       "the map is HEALPix's with NSIDE %lld, which the options "
                       "for its grid contradict",
                       nside);
    return true;
}

static bool find_order(const map_table *m, reader *r, failure *error)
{
    const char *name = m->in.name;
    const bool nested = has_word(&m->in, "ORDERING", 0, " nest");
    const bool stated = nested || has_word(&m->in, "ORDERING", 0, " ring ");
    if (!stated && is_stated(&m->in, "ORDERING"))
        return FAIL_AT(error, name, 0, "ORDERING is neither RING nor NESTED");
    r->nested = stated ? nested : r->options->nested;
    if (!stated && !r->nested)
        error_warn(error,
                   "%s does not state its ORDERING, and is read as RING; --nested says "
                   "otherwise",
                   name);
    return true;
}

/* ---- The values ---- */

/* A mark for a missing pixel must keep its sign, to be known later. */
static double value_of(double value, double bad, bool negate)
{
    if (fabs(value - UNSEEN) <= -1e-5 * UNSEEN)
        return UNSEEN;
    return fabs(value - bad) <= FLT_EPSILON * fabs(bad) ? NAN : negate ? -value : value;
}

static bool read_chunk(numbers *values, map_table *m, LONGLONG first, double bad, failure *error)
{
    const LONGLONG count = m->count - first < CHUNK ? m->count - first : CHUNK;
    double places[CHUNK], cells[CHUNK];
    for (LONGLONG i = 0; i < count; i++)
        places[i] = (double)(first + i);
    if (m->pixels)
        fits_read_values(places, &m->in, m->pixels, first, count);
    for (number_part part = PART_RE; part <= PART_IM && m->parts[part]; part++) {
        fits_read_values(cells, &m->in, m->parts[part], first, count);
        for (LONGLONG i = 0; i < count && !m->in.status; i++) {
            const double place = places[i];
            if (!(place >= 0 && place < (double)values->count) || place != floor(place) ||
                (m->pixels && !isnan(numbers_get_double(values, (size_t)place, part))))
                return FAIL_AT(error, m->in.name, 0,
                               "the pixel number %.17g is out of range or a duplicate", place);
            numbers_set_double(values, (size_t)place, part,
                               value_of(cells[i], bad, part == PART_IM && m->negate));
        }
    }
    return fits_input_ok(&m->in, error);
}

static bool read_values(sphere_map *map, map_table *m, failure *error)
{
    double bad = NAN;
    int absent = 0;
    fits_read_key_dbl(m->in.file, "BAD_DATA", &bad, NULL, &absent);
    for (number_part part = PART_RE; part <= PART_IM && m->parts[part]; part++) {
        for (size_t i = 0; m->pixels && i < map->values.count; i++)
            numbers_set_double(&map->values, i, part, NAN);
        if (fits_form_of(&m->in, m->parts[part]).type == TFLOAT && map->sample_bits > FLT_MANT_DIG)
            map->sample_bits = FLT_MANT_DIG;
    }
    for (LONGLONG first = 0; first < m->count; first += CHUNK)
        if (!read_chunk(&map->values, m, first, absent ? NAN : bad, error))
            return false;
    return true;
}

bool fits_read_map(sphere_map *map, reader *r, failure *error)
{
    map_table m = {.spin = UNSET};
    map_grid grid;
    int spin = 0;
    bool ok = fits_input_open(&m.in, r->source, error) && find_table(&m, error) &&
              choose_columns(&m, &spin, r->options, error) && settle_sign(&m, spin, error) &&
              count_values(&m, error) && find_grid(&grid, &m, r, error) && find_order(&m, r, error);
    r->used.variable = true;
    metadata_set(&r->meta, METADATA_SPIN, spin);
    ok = ok && reader_create_map(map, r, &grid, !m.parts[1], error) && read_values(map, &m, error);
    fits_input_close(&m.in);
    return ok;
}
