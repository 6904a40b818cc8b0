/* Ranks on this machine only, over shared memory and loopback. */
#include "config.h"

#include "tests/cli/harness.h"

#ifdef HAVE_MPI
static const bool WITH_MPI = true;
#else
static const bool WITH_MPI = false;
#endif

/* Open MPI does not free all that it allocates. */
#define MPIRUN                                                                                     \
    "ASAN_OPTIONS=detect_leaks=0 mpirun --allow-run-as-root --oversubscribe --bind-to none "       \
    "--mca plm isolated --mca ras ^slurm --mca pml ob1 --mca btl self,vader "                      \
    "--mca oob_tcp_if_include lo --mca odls_base_sigkill_timeout 0 -x OMP_NUM_THREADS=1 -n 3 "
#define SAME_RESULTS "test \"$(cut -d, -f1-13 a.csv)\" = \"$(cut -d, -f1-13 b.csv)\""

static void needs_mpi(void)
{
    SKIP_UNLESS(WITH_MPI, "built without Open MPI");
    NEEDS_PROGRAM("mpirun");
}

TEST(ranks_write_the_rows_of_a_serial_run)
{
    needs_mpi();
    SUCCEEDS("set -- sweep -L 24,2:12 -s 0,2 -p 128,double; spinsht \"$@\" > a.csv && " MPIRUN
             "spinsht \"$@\" > b.csv && " SAME_RESULTS);
    CHECK(csv_rows(scratch_read("b.csv")) == 48, "%s", scratch_read("b.csv"));
    SUCCEEDS("set -- cond -L 9,20 -s 0,1; spinsht \"$@\" -o a.csv && " MPIRUN
             "spinsht \"$@\" -o b.csv && cmp a.csv b.csv");
}

/* Rank 0 takes the first case, which would last hours, so every row is another rank's. */
TEST(a_run_resumes_after_a_rank_is_killed)
{
    needs_mpi();
    SUCCEEDS("rm -f b.csv; " MPIRUN
             "sh -c 'echo $$ > rank$OMPI_COMM_WORLD_RANK; exec spinsht sweep "
             "-L 200,2:5 -p 2048 --kernel reference -o b.csv' & "
             "until test \"$(grep -cs '^[2-5],' b.csv)\" = 4 || ! kill -0 $!; do sleep 0.05; done; "
             "kill -KILL $(cat rank1) && ! wait $!");
    SUCCEEDS("while grep -qs 'State:.[RSD]' /proc/$(cat rank0)/status; do sleep 0.05; done; "
             "tail -n 4 b.csv > kept; set -- sweep -L 1:7 -p 2048 --kernel reference; "
             "spinsht \"$@\" > a.csv && " MPIRUN "spinsht \"$@\" -o b.csv --resume && " SAME_RESULTS
             " && test $(grep -cFxf kept b.csv) = 4");
}

/* Slurm's variables promise more CPUs than there are cores, as they do with hardware threads. */
TEST(the_manuals_slurm_script_runs_and_runs_again)
{
    needs_mpi();
    SUCCEEDS("sed -n '/^#!.bin.bash/,/--resume/{s/-L [0-9,]*/-L 3,2/;p;}' "
             "\"$SOURCE/docs/clusters.md\" > job.sh && "
             "export ASAN_OPTIONS=detect_leaks=0 OMPI_ALLOW_RUN_AS_ROOT=1 "
             "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_plm=isolated OMPI_MCA_pml=ob1 "
             "OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo SLURM_JOBID=1 "
             "SLURM_NODELIST=localhost SLURM_TASKS_PER_NODE=2 SLURM_CPUS_PER_TASK=$(nproc) && "
             "sh job.sh && cp sweep.csv first.csv && sh job.sh && cmp first.csv sweep.csv");
    CHECK(csv_rows(scratch_read("sweep.csv")) == 52, "%s", scratch_read("sweep.csv"));
}

TEST(rank_0_draws_the_picture)
{
    needs_mpi();
    NEEDS_PROGRAM("gnuplot");
    SUCCEEDS("spinsht cond -L 9 --plot serial.svg && " MPIRUN
             "spinsht cond -L 9 --plot ranks.svg -o ranks.csv && cmp serial.svg ranks.svg");
}

TEST(a_failure_on_rank_0_ends_every_rank)
{
    needs_mpi();
    FAILS(1, "cannot write", MPIRUN "spinsht sweep -L 2:9 -o no/such/folder.csv");
}

#ifndef HAVE_MPI
TEST(a_build_without_mpi_refuses_to_run_as_several_ranks)
{
    FAILS(1, "without Open MPI", "OMPI_COMM_WORLD_SIZE=2 spinsht sweep -L 2");
}
#endif
