#include "host/hp2647/terminal.h"

#include <stdlib.h>

#include "host/hp2647/console.h"
#include "host/hp2647/escape.h"
#include "host/hp2647/parser.h"
#include "io/utf8.h"

struct hp_terminal {
    struct hp_parser parser;
    struct hp_console console;
    bool raw;
    size_t unknown_sequences;
};

struct hp_terminal *hp_terminal_new(void)
{
    struct hp_terminal *terminal = allocate(sizeof *terminal);

    hp_console_init(&terminal->console);
    return terminal;
}

void hp_terminal_free(struct hp_terminal *terminal)
{
    if (terminal)
        hp_console_free(&terminal->console);
    free(terminal);
}

static void take_control(struct hp_terminal *terminal, char control)
{
    struct hp_console *console = &terminal->console;

    if (!terminal->raw)
        overstrike_control(&console->overstrike, &console->ansi, control);
    if (!terminal->raw && control == '\n')
        hp_console_control(console, '\r');
    hp_console_control(console, control);
}

/* Every code is shown. Only the one that ends a line, and ESC Z, are also obeyed. */
static void display_function(struct hp_terminal *terminal, uint32_t code_point)
{
    struct hp_console *console = &terminal->console;

    if (code_point == 'Z' && console->overstrike.strike.code_point == ASCII_ESC)
        console->display_functions = false;
    overstrike_print(&console->overstrike, &console->ansi, code_point);
    if (code_point == (terminal->raw ? '\r' : '\n') && ansi_cursor(&console->ansi).column > 0) {
        hp_console_control(console, '\r');
        hp_console_control(console, '\n');
    }
}

static bool run_csi(struct hp_console *console, const struct ansi_csi *csi)
{
    if (csi->final == 'H') /* an ANSI program has taken over */
        console->driven_as_hp = false;
    return ansi_sequence(&console->ansi, csi);
}

static void take_sequence(struct hp_terminal *terminal, enum ansi_token token)
{
    struct hp_console *console = &terminal->console;

    overstrike_begin_sequence(&console->overstrike, &console->ansi);
    if (token == ANSI_TOKEN_CSI ? !run_csi(console, &terminal->parser.ansi.csi)
                                : !hp_escape_run(console, &terminal->parser.escape))
        terminal->unknown_sequences++;
    overstrike_end_sequence(&console->overstrike, &console->ansi);
}

static void take(struct hp_terminal *terminal, uint32_t code_point)
{
    struct hp_console *console = &terminal->console;

    console->ansi.wrap_at_once = terminal->raw || console->driven_as_hp;
    if (console->display_functions) {
        display_function(terminal, code_point);
        return;
    }

    enum ansi_token token;

    while ((token = hp_parser_take(&terminal->parser, code_point)) == ANSI_TOKEN_BROKEN)
        terminal->unknown_sequences++;
    switch (token) {
    case ANSI_TOKEN_CHARACTER:
        overstrike_print(&console->overstrike, &console->ansi, code_point);
        break;
    case ANSI_TOKEN_CONTROL: take_control(terminal, (char)code_point); break;
    case ANSI_TOKEN_ESCAPE:
    case ANSI_TOKEN_CSI: take_sequence(terminal, token); break;
    default: break;
    }
}

void hp_terminal_write(struct hp_terminal *terminal, const uint8_t *bytes, size_t size)
{
    for (const uint8_t *at = bytes; (size_t)(at - bytes) < size;)
        take(terminal, terminal->raw ? *at++ & 0x7FU : utf8_next(&at, bytes + size));
}

void hp_terminal_set_raw(struct hp_terminal *terminal, bool raw)
{
    terminal->raw = raw;
}

bool hp_terminal_edit(struct hp_terminal *terminal, char letter)
{
    struct hp_console *console = &terminal->console;

    return !console->keys_transmit && hp_escape_run(console, &(struct hp_escape){.final = letter});
}

void hp_terminal_screen(const struct hp_terminal *terminal, struct hp_screen *screen)
{
    hp_console_screen(&terminal->console, screen);
}

struct text_losses hp_terminal_losses(const struct hp_terminal *terminal)
{
    return (struct text_losses){terminal->console.missing, terminal->unknown_sequences};
}
