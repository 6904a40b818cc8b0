#include "plot/cells.h"

#include <math.h>

bool cells_begin(cells *c, const field_plot *plot, failure *error)
{
    *c = (cells){0};
    return picture_begin(&c->picture, plot->image, DATA_IMAGE_CSV, error);
}

void cells_add(cells *c, double value, bool ends_row)
{
    FILE *stream = c->picture.data.stream;
    if (isfinite(value)) {
        c->low = c->shown ? fmin(c->low, value) : value;
        c->high = c->shown ? fmax(c->high, value) : value;
        c->shown++;
        (void)fprintf(stream, "%.7g", value);
    } else {
        (void)fputs("1e38", stream);
    }
    (void)fputc(ends_row ? '\n' : ',', stream);
}

bool cells_end(cells *c, field_plot *plot, picture_script script, failure *error)
{
    picture_text(&c->picture, "heading", plot->title);
    picture_integer(&c->picture, "shown", c->shown);
    picture_number(&c->picture, "low", c->low);
    picture_number(&c->picture, "high", c->high);
    const bool ok = picture_end(&c->picture, script, true, error);
    plot->drawn = c->picture.drawn;
    return ok;
}
