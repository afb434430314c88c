#include "cli/machine.h"

#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

extern char **environ;

/* The margin is for the frames above the library's, and for those below its last check. */
enum { LARGEST_STACK = 256 << 20, STACK_MARGIN = 128 << 10, SMALLEST_STACK = 4 << 10 };
#define USUAL_MEMORY_LIMIT ((uint64_t)2 << 30)

static uint64_t least(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static uint64_t resource_limit(int resource) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return UINT64_MAX;
    return limit.rlim_cur;
}

static size_t size_on_stack(char *const *strings) {
    size_t size = 0;
    for (; strings && *strings; strings++)
        size += strlen(*strings) + 1 + sizeof *strings;
    return size;
}

size_t usable_stack(char *const *arguments) {
    const size_t size = (size_t)least(resource_limit(RLIMIT_STACK), LARGEST_STACK);
    const size_t taken =
        size_on_stack(arguments) + size_on_stack(environ) + (size_t)least(STACK_MARGIN, size / 2);
    return size > taken + SMALLEST_STACK ? size - taken : SMALLEST_STACK;
}

size_t thread_stack_size(size_t usable) {
    return (usable / STACK_MARGIN + 2) * STACK_MARGIN;
}

static uint64_t physical_memory(void) {
#ifdef _SC_PHYS_PAGES
    const long pages = sysconf(_SC_PHYS_PAGES), page_size = sysconf(_SC_PAGESIZE);
    if (pages > 0 && page_size > 0)
        return (uint64_t)pages * (uint64_t)page_size;
#endif
    return UINT64_MAX;
}

/* All the jobs together leave half of the machine, or of what `ulimit -v` allows, to the rest. */
int64_t default_memory_limit(unsigned jobs) {
    const uint64_t available = least(physical_memory(), resource_limit(RLIMIT_AS));
    return (int64_t)least(USUAL_MEMORY_LIMIT, available / 2 / jobs);
}
