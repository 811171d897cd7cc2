#include "support/hp2647.h"

/* Line 2 has only bit 0 lit, and line 3 bits 0, 1 and 7, which tell the two formats apart. */
struct machine *hp2647_with_labels(const char *settings)
{
    uint8_t font[HP2647_FONT_SIZE];
    for (uint32_t at = 0; at < sizeof font; at++) {
        const uint32_t lit[16] = {at / 1024 << 1, (63 - at / 16 % 64) << 1, 0x01, 0x83};
        font[at] = (uint8_t)~lit[at % 16];
    }
    return rig_start_with_font("hp2647", settings, "u32", font);
}

const char *hp2647_halves(const struct image *picture, uint32_t row, uint32_t column, uint32_t line)
{
    static char halves[19];
    const struct rgb *const first = &picture->pixels[(row * 15 + line) * 2 * 1440 + column * 18];
    for (size_t i = 0; i < 18; i++)
        halves[i] = first[i].red == 255   ? '#'
                    : first[i].red == 128 ? '+'
                    : first[i].red        ? '?'
                                          : '.';
    return halves;
}

/* Bits 1 to 7 are dots 1 to 7 of a dot shift set; in a dot repeat set they are a dot later. */
static uint32_t label(const struct image *picture, uint32_t row, uint32_t column, uint32_t line)
{
    const size_t first = hp2647_halves(picture, row, column, 2)[0] == '.' ? 2 : 4;
    const char *const halves = hp2647_halves(picture, row, column, line);
    uint32_t value = 0;
    for (size_t bit = 0; bit < 7; bit++)
        value |= (uint32_t)(halves[first + 2 * bit] != '.') << bit;
    return value;
}

uint32_t hp2647_bank(const struct image *picture, uint32_t row, uint32_t column)
{
    return label(picture, row, column, 0);
}

const char *hp2647_text(const struct image *picture, uint32_t row)
{
    static char text[HP2647_COLUMNS + 1];
    size_t length = 0;
    for (uint32_t column = 0; column < HP2647_COLUMNS; column++) {
        const uint32_t glyph = label(picture, row, column, 1);
        const bool bit5 = (glyph >= 32) != (hp2647_bank(picture, row, column) % 2 == 1);
        const uint32_t code = glyph / 32 * 64 + bit5 * 32U + glyph % 32;
        text[column] = (char)(code < ' ' ? '?' : code);
        length = code == ' ' ? length : column + 1;
    }
    text[length] = '\0';
    return text;
}
