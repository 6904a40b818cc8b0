#include "io/formats/netcdf/choose.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_DEPTH = 8, /* of groups */
    MAX_PATH = (MAX_DEPTH + 1) * (NC_MAX_NAME + 1)
};

/* Called with each variable and its path, such as "forecast/T". False ends the walk. */
typedef bool visitor(void *context, variable v, const char *path);

static bool walk_group(visitor *visit, void *context, int group, char *path, int depth)
{
    char *end = path + strlen(path);
    int count = 0;
    (void)nc_inq_nvars(group, &count);
    for (int id = 0; id < count; id++)
        if (!nc_inq_varname(group, id, end) && !visit(context, (variable){group, id}, path))
            return false;
    if (depth == MAX_DEPTH || nc_inq_grps(group, &count, NULL) || count == 0)
        return true;
    int *inner = calloc((size_t)count, sizeof *inner);
    bool more = inner && !nc_inq_grps(group, NULL, inner);
    for (int i = 0; more && i < count && !nc_inq_grpname(inner[i], end); i++) {
        memcpy(end + strlen(end), "/", sizeof "/");
        more = walk_group(visit, context, inner[i], path, depth + 1);
    }
    free(inner);
    return more;
}

static void walk(visitor *visit, void *context, const library_file *file)
{
    char path[MAX_PATH + 1] = "";
    (void)walk_group(visit, context, file->id, path, 0);
}

/* Variables, with as many of their names as fit in a message. */
typedef struct {
    size_t count;
    variable first;
    char names[1000];
    bool full;
} choices;

static void add_choice(choices *list, variable v, const char *path)
{
    const size_t used = strlen(list->names);
    if (list->count++ == 0)
        list->first = v;
    if (list->full)
        return;
    list->full = used + strlen(path) + sizeof ", , ..." > sizeof list->names;
    (void)snprintf(list->names + used, sizeof list->names - used, "%s%s", used ? ", " : "",
                   list->full ? "..." : path);
}

/* ---- By kind ---- */

static bool note_kind(void *context, variable v, const char *path)
{
    (void)path;
    layout shape;
    layout_find(&shape, v);
    const bool readable = shape.kind == LAYOUT_MAP || shape.kind == LAYOUT_COEFFICIENTS;
    *(layout_kind *)context = readable ? shape.kind : LAYOUT_NONE;
    return !readable;
}

layout_kind choose_kind(const library_file *file)
{
    layout_kind kind = LAYOUT_NONE;
    walk(note_kind, &kind, file);
    return kind;
}

typedef struct {
    attribute_text helpers; /* the names that other variables give as their areas and the like */
    choices all, by_kind[LAYOUT_REDUCED + 1];
} survey;

static bool note_helpers(void *context, variable v, const char *path)
{
    (void)path;
    static const char *const attributes[] = {"coordinates", "cell_measures", "ancillary_variables",
                                             "bounds"};
    char *helpers = ((survey *)context)->helpers.text;
    for (size_t i = 0; i < sizeof attributes / sizeof *attributes; i++) {
        const attribute_text text = attribute_text_of(v, attributes[i]);
        object_name word;
        for (const char *rest = text.text; (rest = next_word(&word, rest));) {
            const size_t used = strlen(helpers);
            if (!is_among(word.text, helpers))
                (void)snprintf(helpers + used, sizeof(attribute_text) - used, " %s", word.text);
        }
    }
    return true;
}

static bool note_field(void *context, variable v, const char *path)
{
    survey *s = context;
    layout shape;
    layout_find(&shape, v);
    add_choice(&s->all, v, path);
    if (!is_among(variable_shape_of(v).name.text, s->helpers.text))
        add_choice(&s->by_kind[shape.kind], v, path);
    return true;
}

static void take_survey(survey *s, const library_file *file)
{
    *s = (survey){0};
    walk(note_helpers, s, file);
    walk(note_field, s, file);
}

/* Without a field of the kind, this gives one whose refusal will say the most. */
static bool find_only(variable *v, layout_kind kind, const library_file *file, failure *error)
{
    survey s;
    take_survey(&s, file);
    if (s.by_kind[kind].count > 1)
        return FAIL_AT(error, file->name, 0, "it has %zu fields, so give --variable with one of %s",
                       s.by_kind[kind].count, s.by_kind[kind].names);
    *v = s.by_kind[kind].first;
    for (layout_kind other = LAYOUT_MAP; other <= LAYOUT_REDUCED && !v->group; other++)
        *v = s.by_kind[other].first;
    return v->group ||
           FAIL_AT(error, file->name, 0,
                   "no variable lies on coordinates of latitude and longitude, or on l and m; the "
                   "file has %s",
                   s.all.count ? s.all.names : "no variables");
}

/* ---- By name ---- */

typedef struct {
    const char *name;
    choices by_path, by_name, by_any_case;
} matches;

static bool note_match(void *context, variable v, const char *path)
{
    matches *m = context;
    const char *slash = strrchr(path, '/'), *own = slash ? slash + 1 : path;
    if (!strcmp(m->name + (*m->name == '/'), path))
        add_choice(&m->by_path, v, path);
    else if (!strcmp(m->name, own))
        add_choice(&m->by_name, v, path);
    else if (!strcasecmp(m->name, own))
        add_choice(&m->by_any_case, v, path);
    return true;
}

static choices best_matches(const char *name, const library_file *file)
{
    matches m = {.name = name};
    walk(note_match, &m, file);
    return m.by_path.count ? m.by_path : m.by_name.count ? m.by_name : m.by_any_case;
}

bool choose_possible(const char *name, const library_file *file)
{
    return best_matches(name, file).count > 0;
}

static bool find_named(variable *v, const char *name, layout_kind kind, const library_file *file,
                       failure *error)
{
    const choices found = best_matches(name, file);
    *v = found.first;
    if (found.count > 0)
        return found.count == 1 ||
               FAIL_AT(error, file->name, 0, "'%.80s' could be any of %s", name, found.names);
    survey s;
    take_survey(&s, file);
    return FAIL_AT(error, file->name, 0, "there is no variable '%.80s'; the choices are %s", name,
                   s.by_kind[kind].count ? s.by_kind[kind].names
                   : s.all.count         ? s.all.names
                                         : "none");
}

bool choose_variable(layout *chosen, const char *name, layout_kind kind, const library_file *file,
                     failure *error)
{
    static const char *const causes[] = {
        [LAYOUT_NONE] = "is no field: it holds no numbers on coordinates of latitude and "
                        "longitude, or on l and m",
        [LAYOUT_MAP] = "is a map, but coefficients are needed",
        [LAYOUT_COEFFICIENTS] = "holds coefficients, but a map is needed",
        [LAYOUT_CURVILINEAR] = "is on a curvilinear grid, whose rows are no rings of latitude; "
                               "interpolate it to latitudes and longitudes first",
        [LAYOUT_REDUCED] = "is on a reduced or unstructured grid, whose rings do not share their "
                           "longitudes; interpolate it to a full grid first",
    };
    variable v = {0};
    if (name ? !find_named(&v, name, kind, file, error) : !find_only(&v, kind, file, error))
        return false;
    layout_find(chosen, v);
    return chosen->kind == kind || FAIL_AT(error, file->name, 0, "%s %s",
                                           variable_shape_of(v).name.text, causes[chosen->kind]);
}
