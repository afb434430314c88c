/* The entry for libFuzzer. FUZZ_TARGET in the environment names the target. */
#include "fuzz/targets.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *const name = getenv("FUZZ_TARGET");
    FuzzTarget *const target = name ? fuzz_target_named(name) : NULL;
    if (target)
        target((const char *)data, size);
    require(target, "FUZZ_TARGET names a target", "");
    return 0;
}
