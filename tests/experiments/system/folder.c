#include "experiments/system/folder.h"
#include "tests/cli/harness.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static int syncs_to_failure;

/* Stands before the C library's, to fail once as a full network disk does. */
int fsync(int fd)
{
    (void)fd;
    errno = ENOSPC;
    return --syncs_to_failure == 0 ? -1 : 0;
}

TEST(a_write_that_fails_late_keeps_every_file_out)
{
    scratch_write("enter", "");
    failure error = {0};
    folder files = {.path = "late"};
    REQUIRE(folder_add(&files, "a", &error) && folder_add(&files, "b", &error));
    syncs_to_failure = 2;
    CHECK(!folder_close(&files, true, &error) && strstr(error.message, "b.mtx: cannot write"), "%s",
          error.message);
    SUCCEEDS("rmdir late");
}

TEST(asking_about_a_folder_makes_nothing)
{
    scratch_write("plain", "");
    failure error = {0};
    CHECK(folder_possible("new/er/", &error) && folder_possible(".", &error) &&
              !scratch_exists("new"),
          "%s", error.message);
    CHECK(!folder_possible("plain", &error) && !folder_possible("plain/a/b", &error), "a file");
}
