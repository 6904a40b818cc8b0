/* Pictures of a field. The data of NAME.png is NAME.png.csv. */
#ifndef SPINSHT_PLOT_FIELD_H
#define SPINSHT_PLOT_FIELD_H

#include "field/coefficients.h"
#include "field/map.h"
#include "field/spectra.h"
#include "plot/picture.h"

#define PROJECTION_NAMES "mollweide|plate-carree"
#define SHOWN_NAMES "re|im|abs"
#define PALETTE_NAMES "auto|sequential|diverging|relief"

typedef enum {
    PROJECTION_MOLLWEIDE,
    PROJECTION_PLATE_CARREE
} projection;

typedef enum {
    SHOWN_RE,
    SHOWN_IM,
    SHOWN_ABS
} shown_part;

typedef struct {
    projection projection;
    shown_part part;
    const char *palette; /* one of PALETTE_NAMES */
    double low, high;    /* the range of the colours; if equal, that of the values */
    bool sky;            /* seen from inside, so that east is to the left */
} map_view;

typedef struct {
    const char *image; /* a .pdf, .png or .svg */
    const char *title;
    const char *quantity; /* on the colour bar of coefficients; NULL for their magnitude */
    bool drawn;           /* set afterwards: false if gnuplot is not installed */
} field_plot;

/* North up, with longitude 0 in the middle. */
bool plot_map(field_plot *plot, const sphere_map *map, map_view view, failure *error);

/* log₁₀|f(l,m)| over the triangle of degrees and orders. */
bool plot_coefficients(field_plot *plot, const coefficients *flm, failure *error);

/* The modulus of each, on a logarithmic axis, with negative values marked. */
bool plot_spectra(field_plot *plot, const spectra *s, failure *error);

#endif
