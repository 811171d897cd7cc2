/* libFuzzer's way in. The linker makes `fuzz_chosen` another name for one of the targets. */
#include "fuzz/fuzz.h"

fuzz_target fuzz_chosen;
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* With no room to spare, so that a read past the closing NUL is caught. */
    struct bytes input = {memcpy(allocate(size + 1), data, size), size, size + 1};
    fuzz_chosen(&input);
    bytes_free(&input);
    return 0;
}
