/* How much memory the process may still have. */
#ifndef SPINSHT_AVAILABLE_H
#define SPINSHT_AVAILABLE_H

#include <stddef.h>

/* The least headroom among the control groups listed in the file `membership` (as in
 * /proc/self/cgroup) and their ancestors, mounted at `root`. SIZE_MAX if none has a limit. */
size_t cgroup_headroom(const char *membership, const char *root);

#endif
