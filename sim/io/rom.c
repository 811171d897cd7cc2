#include "io/rom.h"

#include "io/font_art.h"
#include "io/font_psf.h"
#include "io/font_x11.h"
#include "io/gzip.h"
#include "io/rom_data_io.h"
#include "io/rom_readmemh.h"
#include "io/rom_records.h"
#include "io/text.h"

#include <ctype.h>
#include <string.h>
#include <zlib.h>

/* Drops what a paper tape, a serial line or CP/M pads text with: NUL, DEL, XON, XOFF, Ctrl-Z. */
static size_t drop_padding(struct bytes *text)
{
    const size_t size = text->size;
    text->size = 0;
    for (size_t at = 0; at < size; at++)
        if (text->data[at] != 0 && !strchr("\x7F\x11\x13\x1A", text->data[at]))
            text->data[text->size++] = text->data[at];
    text->data[text->size] = 0;
    return size - text->size;
}

/*
 * Records and listings have marks of their own, so a few stray bytes do not make a raw dump of
 * them. $readmemh text has none. A dump may be all printable by chance, but then it has no blanks
 * to part its words, or no digits.
 */
static enum rom_format format_of_text(const struct bytes *text, bool padded)
{
    const char *const string = (const char *)text->data;
    size_t visible = 0, blanks = 0, controls = 0;
    for (size_t at = 0; at < text->size; at++) {
        const uint8_t byte = text->data[at];
        visible += isgraph(byte) != 0;
        blanks += isspace(byte) != 0;
        controls += iscntrl(byte) && !isspace(byte);
    }
    if (visible + blanks <= text->size / 2)
        return ROM_RAW;
    if (is_bdf(string))
        return ROM_BDF;
    if (is_font_art(string))
        return ROM_TEXT_ART;
    for (const char *line = string; *line; line += strcspn(line, "\r\n")) {
        line += strspn(line, " \t\r\n\f");
        if (is_intel_hex(line))
            return ROM_INTEL_HEX;
        if (is_s_record(line))
            return ROM_S_RECORDS;
        if (is_data_io(line))
            return ROM_DATA_IO;
    }
    const bool words = blanks > 0 && strpbrk(string, "0123456789ABCDEFabcdef");
    const bool clean = !padded && controls == 0 && visible + blanks > text->size * 3 / 4;
    return words && clean ? ROM_READMEMH : ROM_RAW;
}

static bool decode_as_found(const char *path, const struct bytes *file, struct bytes *text,
                            const struct glyph_layout *const layouts[], struct rom_file *rom,
                            struct error *error)
{
    char *const string = (char *)text->data;
    switch (rom->format) {
    case ROM_INTEL_HEX: return intel_hex_decode(path, string, rom, error);
    case ROM_S_RECORDS: return s_records_decode(path, string, rom, error);
    case ROM_DATA_IO: return data_io_decode(path, string, rom, error);
    case ROM_READMEMH: return readmemh_decode(path, string, rom, error);
    case ROM_TEXT_ART: return font_art_decode(path, string, layouts, rom, error);
    case ROM_BDF: return bdf_decode(text, &rom->font, error) || fail_at(error, "%s", path);
    case ROM_PCF: return pcf_decode(file, &rom->font, error) || fail_at(error, "%s", path);
    case ROM_PSF: return psf_decode(file, &rom->font, error) || fail_at(error, "%s", path);
    case ROM_RAW: break;
    }
    if (bytes_start_with(file, "PK\3\4"))
        return fail(error, "%s: it is a ZIP archive; unpack the dump first", path);
    if (file->size > ROM_ENTRIES_LIMIT)
        return fail(error, "%s: larger than the limit of %d entries", path, ROM_ENTRIES_LIMIT);
    bytes_append(&rom->entries, file->data, file->size);
    return true;
}

static bool decode_unpacked(const char *path, const struct bytes *file,
                            const struct glyph_layout *const layouts[], struct rom_file *rom,
                            struct error *error)
{
    struct bytes text = {0};
    bytes_append(&text, file->data, file->size);
    text_decode(&text);
    const bool padded = drop_padding(&text) > 0;
    rom->format = is_pcf(file) ? ROM_PCF : is_psf(file) ? ROM_PSF : format_of_text(&text, padded);

    const bool good = decode_as_found(path, file, &text, layouts, rom, error);
    bytes_free(&text);
    return good && (rom_is_font(rom) || rom->entries.size > 0 ||
                    fail(error, "%s: it holds no ROM data", path));
}

bool rom_decode(const char *path, const struct bytes *file,
                const struct glyph_layout *const layouts[], struct rom_file *rom,
                struct error *error)
{
    struct bytes unpacked = {0};
    const bool packed = is_gzip(file);
    *rom = (struct rom_file){0};
    const bool good =
        (!packed || gzip_unpack(file, &unpacked, error) || fail_at(error, "%s", path)) &&
        decode_unpacked(path, packed ? &unpacked : file, layouts, rom, error);
    bytes_free(&unpacked);
    if (!good)
        rom_free(rom);
    return good;
}

void rom_free(struct rom_file *rom)
{
    bytes_free(&rom->entries);
    font_free(&rom->font);
}

const char *rom_format_name(enum rom_format format)
{
    static const char *const names[] = {
        [ROM_RAW] = "raw binary",
        [ROM_INTEL_HEX] = "Intel HEX",
        [ROM_S_RECORDS] = "Motorola S-records",
        [ROM_DATA_IO] = "Data I/O ASCII-hex",
        [ROM_READMEMH] = "$readmemh",
        [ROM_TEXT_ART] = "text art",
        [ROM_BDF] = "BDF font",
        [ROM_PCF] = "PCF font",
        [ROM_PSF] = "PSF font",
    };
    return names[format];
}

bool rom_is_font(const struct rom_file *rom)
{
    return rom->format >= ROM_BDF;
}

uint16_t rom_sum(const struct bytes *entries)
{
    uint32_t sum = 0;
    for (size_t at = 0; at < entries->size; at++)
        sum += entries->data[at];
    return (uint16_t)sum;
}

uint32_t rom_crc32(const struct bytes *entries)
{
    return (uint32_t)crc32_z(0, entries->data, entries->size);
}
