#include "host/text_screen.h"

#include <stdlib.h>
#include <string.h>

#include "host/ansi_parser.h"
#include "io/utf8.h"

struct text_screen {
    struct ansi_parser parser;
    struct text_grid grid;
    bool raw;
    size_t unknown_sequences;
};

struct text_screen *text_screen_new(int columns, int rows)
{
    struct text_screen *screen = allocate(sizeof *screen);

    text_grid_init(&screen->grid, columns, rows);
    return screen;
}

void text_screen_free(struct text_screen *screen)
{
    if (screen)
        text_grid_free(&screen->grid);
    free(screen);
}

static void take_control(struct text_screen *screen, char control)
{
    struct text_grid *grid = &screen->grid;

    if (!screen->raw)
        overstrike_control(&grid->overstrike, &grid->ansi, control);
    if (!screen->raw && control == '\n')
        ansi_control(&grid->ansi, '\r');
    ansi_control(&grid->ansi, control);
}

static bool run_escape(struct ansi *ansi, struct ansi_parser *parser)
{
    if (!parser->intermediate && strchr("PX^_", parser->final)) /* DCS, SOS, PM, APC */
        ansi_parser_skip_string(parser);
    return ansi_escape(ansi, parser->intermediate, parser->final);
}

static void take_sequence(struct text_screen *screen, enum ansi_token token)
{
    struct text_grid *grid = &screen->grid;

    overstrike_begin_sequence(&grid->overstrike, &grid->ansi);
    if (token == ANSI_TOKEN_CSI ? !ansi_sequence(&grid->ansi, &screen->parser.csi)
                                : !run_escape(&grid->ansi, &screen->parser))
        screen->unknown_sequences++;
    overstrike_end_sequence(&grid->overstrike, &grid->ansi);
}

static void take(struct text_screen *screen, uint32_t code_point)
{
    struct text_grid *grid = &screen->grid;
    enum ansi_token token;

    while ((token = ansi_parser_take(&screen->parser, code_point)) == ANSI_TOKEN_BROKEN)
        screen->unknown_sequences++;
    switch (token) {
    case ANSI_TOKEN_CHARACTER: overstrike_print(&grid->overstrike, &grid->ansi, code_point); break;
    case ANSI_TOKEN_CONTROL: take_control(screen, (char)code_point); break;
    case ANSI_TOKEN_ESCAPE:
    case ANSI_TOKEN_CSI: take_sequence(screen, token); break;
    default: break;
    }
}

void text_screen_write(struct text_screen *screen, const uint8_t *bytes, size_t size)
{
    for (const uint8_t *at = bytes; (size_t)(at - bytes) < size;)
        take(screen, screen->raw ? *at++ : utf8_next(&at, bytes + size));
}

void text_screen_set_raw(struct text_screen *screen, bool raw)
{
    screen->raw = raw;
}

struct text_cell text_screen_cell(const struct text_screen *screen, int row, int column)
{
    return *text_grid_cell(&screen->grid, row, column);
}

struct text_cursor text_screen_cursor(const struct text_screen *screen)
{
    const struct ansi_position position = ansi_cursor(&screen->grid.ansi);

    return (struct text_cursor){position.row, position.column, screen->grid.ansi.cursor_visible};
}

int64_t text_screen_rows_scrolled(const struct text_screen *screen)
{
    return screen->grid.rows_scrolled;
}

size_t text_screen_unknown_sequences(const struct text_screen *screen)
{
    return screen->unknown_sequences;
}
