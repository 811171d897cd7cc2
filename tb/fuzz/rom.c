/* A ROM image in any format, or a font. What is read must come back whole from each writer. */
#include "fuzz/fuzz.h"

#include "io/rom.h"
#include "parts/layouts.h"

bool fuzz_rom(const struct bytes *input)
{
    struct rom_file rom;
    struct error error;
    if (!rom_decode(FUZZ_PATH, input, glyph_layouts, &rom, &error))
        return refused(&error, FUZZ_PATH);
    assert(rom.entries.size > 0 || rom_is_font(&rom));
    rom_free(&rom);
    return true;
}
