/* The page that shows the figures. It holds no text of the user's. */
#include "experiments/reproduce/figure.h"

#include "io/stream/output.h"
#include "io/text/header.h"

#include <string.h>

static const char TOP[] =
    "<!DOCTYPE html>\n"
    "<html lang=\"en\">\n"
    "<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n"
    "<title>spinsht: the paper's figures</title>\n"
    "<style>\n"
    "body { font: 17px/1.5 sans-serif; color: #222; max-width: 60em; margin: 2em auto; "
    "padding: 0 1em }\n"
    "figure { margin: 0 0 3em }\n"
    "img { max-width: 100% }\n"
    "object { width: 100%; aspect-ratio: 3/2 }\n"
    "</style>\n"
    "<h1>The paper's figures, computed afresh</h1>\n"
    "<p>The paper is J. D. McEwen, <i>Fast, exact (but unstable) spin spherical harmonic "
    "transforms</i>, All Res. J. Phys. 1 (2011) 4&ndash;18. Unless a caption says otherwise, "
    "the signals are real, of spin 0, with coefficients whose parts are uniform in "
    "[&minus;1, 1).</p>\n";

static void print_figure(FILE *page, const figure *f, const char *extension, bool drawn)
{
    (void)fprintf(page, "<h3 id=\"%s\">%s</h3>\n<figure>\n", f->name, f->title);
    if (drawn && !strcmp(extension, "pdf")) /* which browsers do not take for an image */
        (void)fprintf(page,
                      "<object data=\"%s.pdf\" type=\"application/pdf\"></object>\n"
                      "<p><a href=\"%s.pdf\">%s.pdf</a></p>\n",
                      f->name, f->name, f->name);
    else if (drawn)
        (void)fprintf(page, "<img src=\"%s.%s\" alt=\"%s\">\n", f->name, extension, f->title);
    (void)fprintf(page,
                  "<figcaption>%s (<a href=\"%s.csv\">data</a>, <a href=\"%s.gp\">script</a>)"
                  "</figcaption>\n</figure>\n",
                  f->caption, f->name, f->name);
}

bool write_index(const reproduction *settings, const figure *const *figures, size_t count,
                 size_t from_paper, bool drawn, failure *error)
{
    output page;
    if (!output_openf(&page, error, "%s/index.html", settings->folder))
        return false;
    (void)fputs(TOP, page.stream);
    if (!drawn)
        (void)fputs("<p>There are no pictures, because gnuplot was not installed.</p>\n",
                    page.stream);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || i == from_paper)
            (void)fprintf(page.stream, "<h2>%s the paper</h2>\n", i == 0 ? "From" : "Beyond");
        print_figure(page.stream, figures[i], settings->extension, drawn);
    }
    (void)fprintf(page.stream, "<p>Made up to L = %d by spinsht %s with ", settings->lmax,
                  spinsht_version());
    header_libraries(page.stream);
    (void)fputs(".</p>\n</html>\n", page.stream);
    return output_close(&page, true, error);
}
