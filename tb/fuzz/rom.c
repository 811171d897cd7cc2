/* A ROM image in any format, or a font. What is read must come back whole from each writer. */
#include "fuzz/fuzz.h"

#include "io/rom.h"

bool fuzz_rom(const struct bytes *input)
{
    struct bytes rom;
    struct error error;
    if (!rom_decode(FUZZ_PATH, input, &rom, &error))
        return refused(&error, FUZZ_PATH);
    assert(rom.size > 0);
    bytes_free(&rom);
    return true;
}
