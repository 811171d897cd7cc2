/* foretrace rom convert IN OUT */
#include "io/rom.h"
#include "cli/arguments.h"
#include "io/input.h"
#include "io/output.h"

static bool write_rom(const struct bytes *rom, const char *path, struct error *error)
{
    const struct output *const output = output_open(path, error);
    if (!output)
        return false;
    if (has_extension(path, ".mem"))
        rom_write_readmemh(rom, output->stream);
    else
        fwrite(rom->data, 1, rom->size, output->stream);
    return outputs_commit(error);
}

static bool convert(const char *from, const char *to, struct error *error)
{
    if (!has_extension(to, ".bin") && !has_extension(to, ".mem"))
        return fail(error, "%s: the name must end in .bin (raw) or .mem ($readmemh)", to);
    if (same_file(from, to))
        return fail(error, "%s is both the input and the output", to);

    struct bytes file = {0}, rom = {0};
    const bool good = output_check(to, error) && input_read(from, &file, error) &&
                      rom_decode(from, &file, &rom, error) && write_rom(&rom, to, error);
    outputs_discard();
    bytes_free(&file);
    bytes_free(&rom);
    return good;
}

static enum status rom_convert(const struct arguments *arguments, struct error *error)
{
    return convert(arguments->operands[0], arguments->operands[1], error) ? PASSED : BAD_USE;
}

const struct command rom_convert_command = {
    .name = "rom convert",
    .operands = "IN OUT",
    .summary = "write a ROM image or font as .bin or .mem",
    .examples =
        (const struct example[]){{"foretrace rom convert dump.bin u66.mem", "for $readmemh"}, {0}},
    .run = rom_convert,
};
