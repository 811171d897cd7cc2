/* An ANSI terminal of any size: bytes in, cells out. docs/text.md lists its sequences. */
#ifndef HOST_TEXT_SCREEN_H
#define HOST_TEXT_SCREEN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "host/text_grid.h"

struct text_cursor {
    int row, column;
    bool visible;
};

struct text_screen;

/* Both are at least 1. */
struct text_screen *text_screen_new(int columns, int rows);
void text_screen_free(struct text_screen *screen);

/* Raw adds and decodes nothing: a byte is Latin-1, LF only moves down, BS only moves left. */
void text_screen_set_raw(struct text_screen *screen, bool raw);

/* The stream may be split between any two characters. */
void text_screen_write(struct text_screen *screen, const uint8_t *bytes, size_t size);

struct text_cell text_screen_cell(const struct text_screen *screen, int row, int column);
struct text_cursor text_screen_cursor(const struct text_screen *screen);
int64_t text_screen_rows_scrolled(const struct text_screen *screen);
size_t text_screen_unknown_sequences(const struct text_screen *screen);

#endif
