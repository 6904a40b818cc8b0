#include "tests/cli/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A sweep's rows without their times. */
#define RESULTS(file) "grep -v '^#' " file " | cut -d, -f1-13"

static const char *const MEASURES[] = {"err_max", "err_mean", "err_median", "err_rms",
                                       "err_relrms"};

static long exponent_of(const char *field)
{
    return strtol(field + strcspn(field, "e") + 1, NULL, 10);
}

TEST(errors_are_the_means_of_those_of_the_separate_commands)
{
    double mean[5] = {0};
    for (int seed = 7; seed <= 8; seed++) {
        const char *one = SUCCEEDS("spinsht random -L 12 -s -2 --seed %d -p 80 -o a.csv && spinsht "
                                   "inverse a.csv | spinsht forward - --method triangular | "
                                   "spinsht compare a.csv -",
                                   seed)
                              ->out;
        for (int i = 0; i < 5; i++)
            mean[i] += csv_number(one, 0, MEASURES[i]) / 2;
    }
    const char *table = SUCCEEDS("spinsht sweep -L 12 -s -2 -p 80 --seed 7 --trials 2")->out;
    for (int i = 0; i < 5; i++)
        CHECK(fabs(csv_number(table, 0, MEASURES[i]) / mean[i] - 1) < 1e-4, "%s", MEASURES[i]);
    CHECK(fabs(csv_number(table, 0, "bits_lost") - 80 - log2(mean[0])) < 0.01, "%s", table);
}

TEST(every_combination_has_a_row_in_the_order_of_the_lists)
{
    const char *keys =
        WARNS("4 of the 16 cases are left out",
              "spinsht sweep -L 4,1 -s 0,-2 -p 64,double --method "
              "quadrature,triangular | grep -v '^#' | cut -d, -f1-7 | sed -n '1,4p;$p'")
            ->out;
    CHECK(!strcmp(keys, "L,spin,precision,sample_precision,method,trials,seed\n"
                        "4,0,64,64,quadrature,5,1\n4,0,64,64,triangular,5,1\n"
                        "4,0,double,double,quadrature,5,1\n1,0,double,double,triangular,5,1\n"),
          "%s", keys);
}

TEST(the_loss_is_the_same_at_every_precision_and_grows_with_the_band_limit)
{
    const char *table = SUCCEEDS("spinsht sweep -L 24,56 -p double,128,256 --real --trials 2")->out;
    for (size_t i = 0; i < 3; i++) {
        const double slope =
            (csv_number(table, 3 + i, "bits_lost") - csv_number(table, i, "bits_lost")) / 32;
        CHECK(fabs(slope - 1.27) < 0.1, "precision %zu: %g bits a degree", i, slope);
    }
}

TEST(bits_cannot_mend_samples_in_double_but_quadrature_can)
{
    const char *table = SUCCEEDS("spinsht sweep -L 50 -p 256 --sample-precision double,256 --real "
                                 "--method triangular,quadrature --trials 1")
                            ->out;
    CHECK(csv_number(table, 0, "err_max") > 0.1 && csv_number(table, 1, "err_max") < 1e-14 &&
              csv_number(table, 1, "err_max") > 1e-18 && csv_number(table, 2, "err_max") < 1e-55,
          "%s", table);
}

/* The largest error of the five trials, each run on its own. */
static double worst_trial(const char *options, int bits)
{
    const char *rows = SUCCEEDS("for seed in 1 2 3 4 5; do spinsht sweep %s -p %d --trials 1 "
                                "--seed $seed; done | awk '!/^#/ && !seen[$0]++'",
                                options, bits)
                           ->out;
    REQUIRE(csv_rows(rows) == 5);
    double worst = 0;
    for (size_t i = 0; i < 5; i++)
        worst = fmax(worst, csv_number(rows, i, "err_max"));
    return worst;
}

TEST(every_trial_meets_the_target_and_one_bit_below_some_trial_does_not)
{
    static const char *const cases[] = {"-L 14", "-L 20 -s 9", "-L 40 -s 2",
                                        "-L 14 --sample-precision 116"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *found = SUCCEEDS("spinsht sweep %s --target-error 1e-30", cases[i])->out;
        const int bits = (int)csv_number(found, 0, "precision");
        CHECK(worst_trial(cases[i], bits) <= 1e-30 && worst_trial(cases[i], bits - 1) > 1e-30,
              "%s: %d bits", cases[i], bits);
    }
}

TEST(a_target_beyond_the_samples_has_no_precision)
{
    static const char command[] =
        "spinsht sweep -L 20 --target-error 1e-12 --sample-precision double,quad";
    const char *table = WARNS("no precision can meet the target error", "%s", command)->out;
    CHECK(csv_field_is(table, 0, "precision", "") && csv_number(table, 0, "err_max") > 1e-12 &&
              csv_number(table, 1, "precision") < 80 && csv_number(table, 1, "err_max") < 1e-12,
          "%s", table);
    for (int i = 0; i < 2; i++)
        SUCCEEDS("f=none.%s; %s -o $f && cp $f kept && %s -o $f --resume && cmp $f kept",
                 i ? "json" : "csv", command, command);
}

TEST(digits_are_delivered_or_warned_of)
{
    WARNS("samples have only 24", "spinsht sweep -L 50,8 --sample-precision 200,24 --digits 5");
    WARNS("the worst of 2 cases", "spinsht sweep -L 8,9 --sample-precision half --digits 5");
    const run_result *r = SUCCEEDS("spinsht sweep -L 8 --sample-precision double --digits 5");
    CHECK(!*r->err && csv_number(r->out, 0, "err_max") < 1e-5, "%s", r->err);
    CHECK(csv_number(SUCCEEDS("spinsht sweep -L 20 --digits 30")->out, 0, "err_max") < 1e-30,
          "--digits");
}

TEST(errors_beyond_the_range_of_double_are_reported)
{
    const char *table = SUCCEEDS("spinsht sweep -L 3 -p 4096")->out;
    for (int i = 0; i < 5; i++)
        CHECK(labs(exponent_of(csv_field(table, 0, MEASURES[i])) + 1233) <= 2, "%s", table);
    table = SUCCEEDS("spinsht sweep -L 3 --target-error 1e-500")->out;
    CHECK(fabs(csv_number(table, 0, "precision") - 1663) < 5, "%s", table);
    scratch_write("huge.csv", "# precision: 64\nl,m,re,im\n3,2,1.1e900,3e899\n");
    table = SUCCEEDS("spinsht sweep huge.csv")->out;
    CHECK(labs(exponent_of(csv_field(table, 0, "err_rms")) - 880) <= 2 &&
              csv_number(table, 0, "bits_lost") < 8,
          "%s", table);
}

TEST(an_overflow_of_double_is_a_row_with_a_warning)
{
    scratch_write("big.csv", "l,m,re,im\n64,3,1e304,0\n");
    const char *table = WARNS("overflowed double", "spinsht sweep big.csv")->out;
    CHECK(csv_field_is(table, 0, "err_max", "inf") && isfinite(csv_number(table, 0, "err_median")),
          "%s", table);
}

TEST(a_users_coefficients_are_cut_to_each_band_limit)
{
    SUCCEEDS("spinsht random -L 10 -s 1 --seed 3 -o own.csv");
    const double random =
        csv_number(SUCCEEDS("spinsht sweep -L 7 -s 1 --seed 3 --trials 1")->out, 0, "err_rms");
    const char *table = SUCCEEDS("spinsht sweep own.csv -L 7,10")->out;
    CHECK(csv_rows(table) == 2 && csv_number(table, 0, "err_rms") == random &&
              csv_field_is(table, 1, "spin", "1") && csv_field_is(table, 1, "seed", ""),
          "%s", table);
    FAILS(1, "spin", "spinsht sweep own.csv -s 2");
    SUCCEEDS("spinsht sweep own.csv -o own-sweep.csv && spinsht random -L 10 -s 1 -o own.csv");
    FAILS(1, "own-sweep.csv:3: cannot resume", "spinsht sweep own.csv -o own-sweep.csv --resume");
}

/* The third case would take hours, so the signal always finds the run in it. */
TEST(a_stopped_run_keeps_its_rows_and_resumes_to_the_same_results)
{
    static const char *const signals[] = {"INT", "KILL"};
    for (int i = 0; i < 2; i++) {
        FAILS(i ? 137 : 130, "",
              "ulimit -t 20; rm -f s.csv; ln -fs s.csv link.csv; "
              "{ until grep -qs '^3,' s.csv || ! kill -0 $$; do sleep 0.02; done; "
              "spinsht cond -L 2 -o link.csv 2>second; kill -%s $$; } & "
              "exec spinsht sweep -L 2,3,200 -p 2048 --kernel reference -j 1 -o s.csv",
              signals[i]);
        CHECK(strstr(scratch_read("second"), "another run is still writing"), "no lock");
        CHECK(scratch_exists(".s.csv.spinsht-lock") == i, "the lock after SIG%s", signals[i]);
        CHECK(csv_rows(scratch_read("s.csv")) == 2, "%s", scratch_read("s.csv"));
        SUCCEEDS("tail -n 2 s.csv > kept; set -- -L 1:4 -p 2048 --kernel reference; "
                 "spinsht sweep \"$@\" -o s.csv --resume && spinsht sweep \"$@\" -o t.csv && "
                 "test \"$(" RESULTS("s.csv") ")\" = \"$(" RESULTS(
                     "t.csv") ")\" && "
                              "test $(grep -cFxf kept s.csv) = 2");
    }
}

TEST(a_file_of_the_first_release_resumes)
{
    SUCCEEDS("cat \"$SOURCE/tests/experiments/sweep/fixtures/sweep-1.0.csv\" > old.csv && "
             "tail -n 4 old.csv > kept && spinsht sweep -L 8,12,16 -p double,128 -o old.csv "
             "--resume && test $(grep -cFxf kept old.csv) = 4");
    CHECK(csv_rows(scratch_read("old.csv")) == 6, "%s", scratch_read("old.csv"));
    FAILS(1, "cannot resume", "spinsht sweep -L 8,12,16 -p double,128 --real -o old.csv --resume");
    FAILS(1, "cannot resume", "spinsht sweep -L 8 -p double,128 -o old.csv --resume");
}

#define FIXTURES "\"$SOURCE\"/tests/experiments/sweep/fixtures/"

TEST(the_first_releases_choice_of_digits_resumes)
{
    static const char command[] = "spinsht sweep -L 4,12,13 -s 0,4 --method triangular,quadrature "
                                  "--trials 2 -o digits.csv --resume --digits";
    SUCCEEDS("cat " FIXTURES "digits-1.0.csv > digits.csv && tail -n 8 digits.csv > kept");
    FAILS(1, "cannot resume", "%s 10", command);
    FAILS(1, "cannot resume", "%s 30", command);
    SUCCEEDS("%s 20 && %s 20 && test $(grep -cFxf kept digits.csv) = 8", command, command);
    CHECK(csv_rows(scratch_read("digits.csv")) == 12, "%s", scratch_read("digits.csv"));
}

TEST(the_first_releases_targets_resume_without_a_claim_for_every_trial)
{
    SUCCEEDS("cat " FIXTURES "target-1.0.csv > target.csv && tail -n 2 target.csv > kept");
    for (int i = 0; i < 2; i++)
        WARNS("single trials may miss",
              "spinsht sweep -L 8,12,13 --target-error 1e-20 -o target.csv "
              "--resume && test $(grep -cFxf kept target.csv) = 2");
    CHECK(!strstr(scratch_read("target.csv"), "every trial"), "%s", scratch_read("target.csv"));
    const run_result *r = SUCCEEDS("for L in 8 8,9; do spinsht sweep -L $L --target-error 1e-20 "
                                   "-o new.csv --resume; done; cat new.csv");
    CHECK(!*r->err && strstr(r->out, "every trial") && csv_rows(r->out) == 2, "%s", r->err);
}

TEST(csv_named_json_resumes_as_json_and_that_resumes_too)
{
    SUCCEEDS("cat " FIXTURES "csv-1.0.json > old.json && for L in 8,12,4 8,12,4,5; do "
             "spinsht sweep -L $L -p double,128 -o old.json --resume || exit; done");
    const char *table = scratch_read("old.json");
    CHECK(*table == '{' &&
              strstr(table, "\"inverse_s\": 1.233e-04, \"forward_s\": 1.950e-04},\n") &&
              strstr(table, "{\"L\": 5, \"spin\": 0, \"precision\": 128,"),
          "%s", table);
    scratch_write("big.csv", "l,m,re,im\n64,3,1e304,0\n");
    SUCCEEDS(
        "spinsht sweep big.csv -o big.json && grep '\"seed\": null, \"err_max\": null' big.json && "
        "cp big.json kept && spinsht sweep big.csv -o big.json --resume && cmp big.json kept");
}

TEST(a_failed_write_is_an_error_that_leaves_whole_rows)
{
    FAILS(1, "the finished rows are in small.csv",
          "ulimit -f 2; spinsht sweep -L 1:30 -o small.csv");
    const char *kept = scratch_read("small.csv");
    CHECK(csv_rows(kept) > 2 && kept[strlen(kept) - 1] == '\n', "%s", kept);
    CHECK(csv_rows(SUCCEEDS("spinsht sweep -L 1:30 -o small.csv --resume && cat small.csv")->out) ==
              30,
          "after resuming");
    FAILS(1, "cannot write", "spinsht sweep -L 2 >&-");
    FAILS(1, "cannot write", "spinsht sweep -L 2 -o no/such/folder.csv");
    FAILS(1, "old.csv.partial: cannot write",
          "ulimit -t 20; echo old > old.csv; mkdir old.csv.partial; "
          "spinsht sweep -L 200 -p 2048 --kernel reference -o old.csv");
}

TEST(bad_requests_are_refused_before_any_work)
{
    FAILS(2, "-L", "spinsht sweep");
    FAILS(2, "spin 0", "spinsht sweep -L 4 -s 0,1 --real");
    FAILS(2, "at least |spin|", "spinsht sweep -L 1 -s 2");
    FAILS(2, "positive number", "spinsht sweep -L 4 --target-error 0");
    FAILS(2, "positive number", "spinsht sweep -L 4 --target-error nan");
    FAILS(2, "target-error", "spinsht sweep -L 4 --target-error 1e-9 -p 64");
    FAILS(2, "-o FILE", "spinsht sweep -L 4 --resume");
    FAILS(1, "packed with gzip",
          "spinsht sweep -L 4 | gzip >s.gz; spinsht sweep -L 4 -o s.gz --format csv --resume");
    SUCCEEDS("gzip -t s.gz");
    FAILS(2, ".png or .svg", "spinsht sweep -L 4 --plot a.jpg");
    FAILS(2, "the limit is", "spinsht sweep -L 1:9999 -p 2:9999");
    FAILS(1, "limit of", "spinsht sweep -L 4 --target-error 1e-400000");
    CHECK(!*FAILS(1, "of memory", "spinsht sweep -L 4,46341 -p 65536")->out, "it began");
}

TEST(a_plot_keeps_its_data_and_script_and_any_name_stays_text)
{
    SUCCEEDS(
        "spinsht sweep -L 2:6 -p double,2048 --plot 'a`touch ran`\".svg' -o 'a`touch ran`\".csv'");
    CHECK(!scratch_exists("ran") && scratch_exists("a`touch ran`\".gp") &&
              csv_rows(scratch_read("a`touch ran`\".plot.csv")) == 10,
          "the files");
}

TEST(a_plot_names_its_lines_and_reaches_beyond_double)
{
    NEEDS_PROGRAM("gnuplot");
    SUCCEEDS("spinsht sweep -L 2:6 -p double,2048 --plot 'a`touch ran`\".svg' && test ! -e ran");
    SUCCEEDS("grep -q '2048 bits' a*.svg && grep -q '>-600<' a*.svg");
}

TEST(a_plot_without_a_finite_point_says_so)
{
    NEEDS_PROGRAM("gnuplot");
    scratch_write("big.csv", "l,m,re,im\n64,3,1e304,0\n");
    WARNS("overflowed double", "spinsht sweep big.csv --plot none.svg");
    CHECK(strstr(scratch_read("none.svg"), "Nothing to draw"), "there is no notice");
}
