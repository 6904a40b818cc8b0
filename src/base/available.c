#include "base/available.h"

#include "base/minmax.h"

#include <spinsht.h>

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    PATH_SIZE = 4096,
    KIB = 1024
};

/* The number after `key` at the start of a line of a file; `otherwise` if there is none. */
static size_t read_number(const char *path, const char *key, size_t otherwise)
{
    FILE *file = fopen(path, "r");
    if (!file)
        return otherwise;
    char line[256];
    size_t number = otherwise;
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, key, strlen(key)) == 0) {
            char *end = NULL;
            const unsigned long value = strtoul(line + strlen(key), &end, 10);
            number = end > line + strlen(key) ? value : otherwise;
            break;
        }
    }
    (void)fclose(file);
    return number;
}

static size_t headroom(size_t limit, size_t used)
{
    return limit > used ? limit - used : 0;
}

/* The two versions of the cgroup interface differ only in their names. */
typedef struct {
    const char *mount;
    const char *limit;
    const char *resident; /* in memory.stat; unlike the usage file, it leaves out the page cache */
} cgroup_names;

static size_t group_headroom(const char *root, const cgroup_names *names, const char *group)
{
    char path[2 * PATH_SIZE];
    (void)snprintf(path, sizeof path, "%s%s%s/%s", root, names->mount, group, names->limit);
    const size_t limit = read_number(path, "", SIZE_MAX);
    if (limit == SIZE_MAX)
        return limit;
    (void)snprintf(path, sizeof path, "%s%s%s/memory.stat", root, names->mount, group);
    return headroom(limit, read_number(path, names->resident, 0));
}

/* `line` is "id:controllers:/path"; version 2 names no controllers. */
static size_t lineage_headroom(const char *root, char *line)
{
    static const cgroup_names v1 = {"/memory", "memory.limit_in_bytes", "total_rss "};
    static const cgroup_names v2 = {"", "memory.max", "anon "};
    char *controllers = strchr(line, ':');
    char *group = controllers ? strchr(++controllers, ':') : NULL;
    if (!group)
        return SIZE_MAX;
    *group++ = '\0';
    if (*controllers && !strstr(controllers, "memory"))
        return SIZE_MAX;

    size_t least = SIZE_MAX;
    for (char *cut = group + strcspn(group, "\n"); cut; cut = strrchr(group, '/')) {
        *cut = '\0';
        least = size_min(least, group_headroom(root, *controllers ? &v1 : &v2, group));
    }
    return least;
}

size_t cgroup_headroom(const char *membership, const char *root)
{
    FILE *file = fopen(membership, "r");
    if (!file)
        return SIZE_MAX;
    char line[PATH_SIZE];
    size_t least = SIZE_MAX;
    while (fgets(line, sizeof line, file))
        least = size_min(least, lineage_headroom(root, line));
    (void)fclose(file);
    return least;
}

static size_t ulimit_headroom(int resource, const char *usage)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return SIZE_MAX;
    return headroom(limit.rlim_cur, KIB * read_number("/proc/self/status", usage, 0));
}

static size_t machine_headroom(void)
{
    const long pages = sysconf(_SC_PHYS_PAGES);
    const size_t installed = pages > 0 ? (size_t)pages * (size_t)sysconf(_SC_PAGESIZE) : SIZE_MAX;
    return KIB * read_number("/proc/meminfo", "MemAvailable:", installed / KIB);
}

size_t spinsht_memory_available(void)
{
    size_t least = machine_headroom();
    least = size_min(least, cgroup_headroom("/proc/self/cgroup", "/sys/fs/cgroup"));
    least = size_min(least, ulimit_headroom(RLIMIT_AS, "VmSize:"));
    return size_min(least, ulimit_headroom(RLIMIT_DATA, "VmData:"));
}
