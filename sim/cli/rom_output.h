/* Writes a ROM in the format that a file's extension names. */
#ifndef CLI_ROM_OUTPUT_H
#define CLI_ROM_OUTPUT_H

#include "cli/rom_input.h"

struct rom_writer;

/* NULL, with the error set, if no format has the extension. */
const struct rom_writer *rom_writer_find(const char *path, struct error *error);

bool rom_output_write(const struct rom_writer *writer, struct rom_input *input, const char *path,
                      struct error *error);

#endif
