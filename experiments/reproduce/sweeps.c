/* The figures whose tables are a sweep's: error against L and against precision. */
#include "experiments/reproduce/figure.h"

#include "experiments/sweep/table.h"

#define TRIANGULAR SPINSHT_METHOD_TRIANGULAR
#define QUADRATURE SPINSHT_METHOD_QUADRATURE

static bool add_row(const figure_job *job, round_trip_case which, failure *error)
{
    round_trip_result result;
    if (!round_trip_run(&result, &which, &job->setup, NULL, error))
        return false;
    sweep_print_row(job->table, &which, &job->setup, &result);
    (void)fputc('\n', job->table);
    return true;
}

static bool compute_errors(figure_job *job, failure *error)
{
    const int top = last_power(job), panels = top > 64 ? 2 : 1;
    job->width = panels == 2 ? job->width : 760;
    (void)snprintf(job->variables, sizeof job->variables, "tops = '%d 64'\npanels = %d\n", top,
                   panels);
    job->setup = as_in_paper(job->setup);
    (void)fputs(SWEEP_COLUMNS "\n", job->table);
    for (int lmax = 8; lmax <= job->lmax; lmax *= 2)
        if (!add_row(job, (round_trip_case){lmax, 0, PRECISION_DOUBLE, PRECISION_UNSET, TRIANGULAR},
                     error))
            return false;
    return true;
}

const figure ERRORS_FIGURE = {
    .name = "errors",
    .title = "The five errors of a round trip",
    .caption = "The triangular method in double, with the paper's table of &Delta;, averaged over "
               "five signals. The median lags, since at "
               "first only a few coefficients are ruined.",
    .compute = compute_errors,
    .width = 1200,
    .height = 540,
    .script = "array measure[5] = ['max', 'mean', 'median', 'rms', 'relrms']\n"
              "array name[5] = ['largest', 'mean', 'median', 'rms', 'relative rms']\n"
              "set logscale x 2\n"
              "set format y powers\n"
              "set xlabel 'band limit L'\n"
              "set ylabel 'error'\n"
              "set multiplot layout 1, panels\n"
              "do for [k = 1:panels] {\n"
              "    top = word(tops, k)\n"
              "    set title 'L up to '.top\n"
              "    set xrange [7.2:top*1.11]\n"
              "    plot for [i = 1:5] data using 'L':(when(column('L') <= top + 0, "
              "lg('err_'.measure[i]))) "
              "with linespoints "
              "lt word('1 2 3 5 7', i) + 0 lw 2 - 1.2*(i == 5) title name[i]\n"
              "}\n"
              "unset multiplot\n",
};

static bool compute_methods(figure_job *job, failure *error)
{
    static const round_trip_case lines[] = {{0, 0, PRECISION_DOUBLE, PRECISION_UNSET, TRIANGULAR},
                                            {0, 0, 256, PRECISION_DOUBLE, TRIANGULAR},
                                            {0, 0, 128, PRECISION_UNSET, TRIANGULAR},
                                            {0, 0, 256, PRECISION_UNSET, TRIANGULAR},
                                            {0, 0, PRECISION_DOUBLE, PRECISION_UNSET, QUADRATURE}};
    job->setup.trials = 2;
    (void)fputs(SWEEP_COLUMNS "\n", job->table);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        round_trip_case which = lines[i];
        for (which.lmax = 8; which.lmax <= job->lmax && which.lmax <= 128; which.lmax += 8)
            if (!add_row(job, which, error))
                return false;
    }
    return true;
}

const figure METHODS_FIGURE = {
    .name = "methods",
    .title = "The stable method beside the paper's",
    .caption = "The triangular method loses bits at the same rate at every precision, so more bits "
               "only put off its failure, and not even that if the samples pass through double. "
               "Quadrature, on the same samples, stays at rounding error.",
    .compute = compute_methods,
    .width = 960,
    .height = 600,
    .script =
        "line(method, bits, samples) = when(strcol('method') eq method && "
        "strcol('precision') eq bits && strcol('sample_precision') eq samples, lg('err_max'))\n"
        "set xrange [0:(lmax < 128 ? lmax : 128) + 3]\n"
        "set yrange [-80:50]\n"
        "set xtics 0, 16\n"
        "set ytics ('10^{-80}' -80, '10^{-64}' -64, '10^{-48}' -48, '10^{-32}' -32, "
        "'10^{-16}' -16, '1' 0, '10^{16}' 16, '10^{32}' 32, '10^{48}' 48)\n"
        "set object rectangle from graph 0, first 0 to graph 1, 1 behind "
        "fillcolor rgb '#fdf3ec' fillstyle solid noborder\n"
        "set label 'no correct digit' at graph 0.02, first 4.5 left textcolor rgb '#a04600'\n"
        "set xlabel 'band limit L'\n"
        "set ylabel 'largest error of a round trip'\n"
        "plot data using 'L':(line('triangular', 'double', 'double')) with linespoints lt 1 "
        "title 'triangular, double', \\\n"
        "    '' using 'L':(line('triangular', '256', 'double')) with points lt 7 lw 1 pt 6 ps 1.9 "
        "title 'triangular, 256 bits, samples in double', \\\n"
        "    '' using 'L':(line('triangular', '128', '128')) with linespoints lt 5 "
        "title 'triangular, 128 bits', \\\n"
        "    '' using 'L':(line('triangular', '256', '256')) with linespoints lt 3 "
        "title 'triangular, 256 bits', \\\n"
        "    '' using 'L':(line('quadrature', 'double', 'double')) with linespoints lt 2 lw 3 "
        "title 'quadrature, double'\n",
};

static bool compute_precision(figure_job *job, failure *error)
{
    const int top = job->lmax < 64 ? job->lmax : 64;
    const round_trip_case lines[] = {{top, 0, 0, PRECISION_DOUBLE, TRIANGULAR},
                                     {top, 0, 0, PRECISION_UNSET, TRIANGULAR},
                                     {top / 2, 0, 0, PRECISION_UNSET, TRIANGULAR},
                                     {top / 4, 0, 0, PRECISION_UNSET, TRIANGULAR},
                                     {top, 0, 0, PRECISION_UNSET, QUADRATURE}};
    job->setup.trials = 2;
    (void)snprintf(job->variables, sizeof job->variables, "top = %d\n", top);
    (void)fputs(SWEEP_COLUMNS "\n", job->table);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        round_trip_case which = lines[i];
        for (which.precision = 32; which.precision <= 256; which.precision += 16)
            if (!add_row(job, which, error))
                return false;
    }
    return true;
}

const figure PRECISION_FIGURE = {
    .name = "precision",
    .title = "Error against precision",
    .caption = "Each bit halves the error, from a start that L sets. Once the samples have been "
               "rounded to double, further bits in the arithmetic gain nothing.",
    .compute = compute_precision,
    .width = 860,
    .height = 580,
    .script = "line(method, L, rounded) = when(strcol('method') eq method && column('L') == L && "
              "(strcol('sample_precision') eq 'double') == rounded, lg('err_max'))\n"
              "name(method, L) = sprintf('%s, L = %d', method, L)\n"
              "set xrange [26:262]\n"
              "set xtics 32, 32\n"
              "set format y powers\n"
              "set key bottom left\n"
              "set xlabel 'working precision (bits)'\n"
              "set ylabel 'largest error of a round trip'\n"
              "plot data using 'precision':(line('triangular', top, 1)) with linespoints "
              "lt 7 pt 6 dt 2 title name('triangular', top).', samples in double', \\\n"
              "    for [i = 0:2] '' using 'precision':(line('triangular', top/2**i, 0)) "
              "with linespoints lt word('1 5 3', i + 1) + 0 title name('triangular', top/2**i), "
              "\\\n"
              "    '' using 'precision':(line('quadrature', top, 0)) with linespoints lt 2 "
              "title name('quadrature', top)\n",
};
