#include "io/stream/shipped.h"

#include "base/allocate.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *hosts_folder;

void shipped_set_folder(const char *folder)
{
    hosts_folder = folder;
}

/* Where the data is if the installation has been moved; "" if the system cannot tell. */
static void beside_program(char *folder, size_t size)
{
    char program[PATH_MAX] = "";
    char *name =
        readlink("/proc/self/exe", program, PATH_MAX - 1) > 0 ? strrchr(program, '/') : NULL;
    *folder = '\0';
    if (name)
        (void)snprintf(folder, size, "%.*s/../share/spinsht", (int)(name - program), program);
}

char *shipped_resolve(const char *path, failure *error)
{
    static const char prefix[] = "data:";
    if (strncmp(path, prefix, strlen(prefix)) != 0 || access(path, F_OK) == 0)
        return string_format(error, "%s", path);
    char moved[PATH_MAX + 32];
    beside_program(moved, sizeof moved);
    const char *const folders[] = {getenv("SPINSHT_DATA"), hosts_folder, moved, PKGDATADIR,
                                   SOURCE_DATADIR};
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        if (!folders[i] || !*folders[i])
            continue;
        char *candidate = string_format(error, "%s/%s", folders[i], path + strlen(prefix));
        if (!candidate || access(candidate, F_OK) == 0)
            return candidate;
        free(candidate);
    }
    error_set(error, path, 0,
              "there is no such shipped file in %s or $SPINSHT_DATA; try " SHIPPED_EARTH,
              hosts_folder ? hosts_folder : PKGDATADIR);
    return NULL;
}
