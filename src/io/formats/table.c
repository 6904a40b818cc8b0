#include "io/formats/table.h"

#include "base/host.h"
#include "io/stream/gzip.h"

#include <string.h>
#include <strings.h>

extern const file_format FITS_FORMAT, GEOMAG_FORMAT, GRACE_FORMAT, GRGS_FORMAT, ICGEM_FORMAT,
    IGRF_FORMAT, MEMORY_FORMAT, NETCDF_FORMAT, NPY_FORMAT, S2FFT_FORMAT, SHC_FORMAT, SHTOOLS_FORMAT,
    WMM_FORMAT, XYZ_FORMAT;

/* A file is of the first format that recognises it. So binary formats come first, then texts that
 * have a mark of their own, and then plain tables, of which CSV takes any that is left. */
static const file_format *const FORMATS[] = {
    &NPY_FORMAT,     /* NumPy's arrays */
    &S2FFT_FORMAT,   /* the same with coefficients in two dimensions; read as npy */
    &FITS_FORMAT,    /* healpy's alm */
    &NETCDF_FORMAT,  /* classic, and NetCDF-4 in HDF5 */
    &ICGEM_FORMAT,   /* gravity models */
    &GRACE_FORMAT,   /* gravity models: GRACE's level 2 */
    &GRGS_FORMAT,    /* gravity models, in fixed columns */
    &IGRF_FORMAT,    /* the geomagnetic reference field's table */
    &SHC_FORMAT,     /* geomagnetic models */
    &WMM_FORMAT,     /* the World Magnetic Model's .COF */
    &GEOMAG_FORMAT,  /* the .COF of NOAA's program Geomag */
    &SHTOOLS_FORMAT, /* l m C S */
    &XYZ_FORMAT,     /* lon lat value; read as csv */
    &CSV_FORMAT,     /* our own */
    NULL,
};

/* Formats that spinsht neither reads nor writes. */
static const struct {
    const char *extensions, *magic, *advice;
} FOREIGN[] = {
    {".gz", "\x1f\x8b", "compressed with gzip twice; unpack it first"},
    {".xz", "\3757zXZ", "compressed with xz; unpack it first"},
    {".bz2", "BZh91AY", "compressed with bzip2; unpack it first"},
    {".zst", "\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"},
    {".zip .npz .xlsx", "PK\3\4", "a zip archive (.npz, .xlsx); save one array as .npy, or CSV"},
    {".h5 .hdf5 .json .mat .parquet .pdf .png .svg", NULL, NULL},
};

static bool starts_with(const char *start, const char *magic)
{
    return magic && !strncmp(start, magic, strlen(magic));
}

/* The reader will give any warnings, so recognition gives none. */
static bool recognise(file_content *content, const file_format *format, const char *start,
                      input *source, failure *error)
{
    const bool marked = starts_with(start, format->magic);
    *content = marked ? HOLDS_COEFFICIENTS : HOLDS_OTHER;
    if (!format->recognise || (format->magic && !marked))
        return true;
    void (*warn)(const char *) = error->warn;
    error->warn = NULL;
    const bool ok = format->recognise(content, source, error);
    error->warn = warn;
    return ok;
}

bool format_identify(const file_format **format, file_content *content, input *source,
                     failure *error)
{
    if (host_owns(source->name)) {
        *format = &MEMORY_FORMAT;
        return MEMORY_FORMAT.recognise(content, source, error);
    }
    char start[16] = "";
    input_rewind(source);
    input_read(start, sizeof start - 1, source, error);
    if (source->failed)
        return false;
    for (size_t i = 0; i < sizeof FOREIGN / sizeof *FOREIGN; i++)
        if (starts_with(start, FOREIGN[i].magic))
            return FAIL_AT(error, source->name, 0, "the file is %s", FOREIGN[i].advice);
    *content = HOLDS_OTHER;
    for (size_t i = 0; FORMATS[i] && *content == HOLDS_OTHER; i++) {
        *format = FORMATS[i];
        if (!recognise(content, *format, start, source, error))
            return false;
    }
    return true;
}

/* A last ".gz" does not count. */
static bool has_extension(const char *path, const char *extensions)
{
    if (!path)
        return false;
    const size_t stem = gzip_stem_length(path);
    for (const char *e = extensions; e; e = strchr(e + 1, '.')) {
        const size_t length = strcspn(e, " ");
        if (length <= stem && !strncasecmp(e, path + stem - length, length))
            return true;
    }
    return false;
}

const file_format *format_for_output(const char *name, const char *path)
{
    if (host_owns(path) && has_extension(path, MEMORY_FORMAT.extensions))
        return &MEMORY_FORMAT;
    for (const file_format *const *f = FORMATS; *f; f++)
        if (name ? (*f)->name && !strcasecmp(name, (*f)->name)
                 : has_extension(path, (*f)->extensions))
            return *f;
    for (size_t i = 0; i < sizeof FOREIGN / sizeof *FOREIGN; i++)
        if (has_extension(path, FOREIGN[i].extensions))
            return NULL;
    return &CSV_FORMAT;
}

bool format_writes(const file_format *format, file_content content)
{
    return format == &NETCDF_FORMAT || (content != HOLDS_MAP && format->write_coefficients) ||
           (content != HOLDS_COEFFICIENTS && format->write_map);
}

name_list format_names(file_content content)
{
    name_list names = {""};
    name_list_add(&names, CSV_FORMAT.name);
    for (const file_format *const *f = FORMATS; *f; f++)
        if (*f != &CSV_FORMAT && format_writes(*f, content))
            name_list_add(&names, (*f)->name);
    return names;
}
