/* The memory that Linux allows a container or a cluster job. */
#ifndef CLI_CGROUP_H
#define CLI_CGROUP_H

#include <stdint.h>

/* In bytes, or UINT64_MAX. `membership` is a file like /proc/self/cgroup, and `mount` a folder like
 * /sys/fs/cgroup. */
uint64_t cgroup_memory_limit(const char *membership, const char *mount);

#endif
