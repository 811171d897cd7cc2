#include "models/dp8350/model.h"

enum {
    ADDRESS_LEAD = 3,    /* characters from a cell's address to its video */
    LINE_CLOCK_LEAD = 5, /* characters from the line rate clock's rise to video */
    GLYPH_LINES = 16,
    FACE_GLYPHS = 128,
};

/* Where a dot is, and what the data sheet says of its line. */
struct place {
    int dot, character, column, line;
    int lines_to_video; /* 1 on the frame's last line */
    int scan;           /* the line counter */
    bool shown;         /* the line has video */
};

static int line_dots(const struct dp8350_mask *mask)
{
    return mask->line_characters * mask->field_dots;
}

static struct place locate(const struct dp8350_mask *mask, const struct dp8350_chip *chip)
{
    const int characters = chip->position / mask->field_dots;
    const int blank_lines = chip->hz60 ? mask->blank_lines_f1 : mask->blank_lines_f0;
    struct place at = {
        .dot = chip->position % mask->field_dots,
        .character = characters % mask->line_characters,
        .line = characters / mask->line_characters,
    };
    at.column = at.character - (mask->line_characters - mask->columns);
    at.lines_to_video = mask->video_lines + blank_lines - at.line;
    /* Figure 4, note 1: the counter starts again one full row before video. */
    at.scan = at.lines_to_video <= mask->field_lines ? mask->field_lines - at.lines_to_video
                                                     : at.line % mask->field_lines;
    at.shown =
        at.line < mask->video_lines && (chip->full_row || at.line / mask->field_lines % 2 == 0);
    return at;
}

static bool is_column(const struct dp8350_mask *mask, int column)
{
    return column >= 0 && column < mask->columns;
}

static bool in_blanking(const struct dp8350_mask *mask, struct place at)
{
    return at.line >= mask->video_lines && at.lines_to_video > mask->blank_stop;
}

/* Table 1: the line of a row on which the line buffer is loaded. */
static bool loads_buffer(const struct dp8350_mask *mask, bool cgpi, struct place at)
{
    return at.scan == (cgpi ? 0 : mask->field_lines - 1);
}

/* ---- The chip */

static void move_address(const struct dp8350_mask *mask, struct dp8350_chip *chip, struct place at)
{
    const int cell = at.column + ADDRESS_LEAD;
    const int lines_early = !chip->cgpi;
    const int row_pitch = mask->field_lines * (chip->full_row ? 1 : 2);
    const bool new_row =
        at.line > 0 && at.line < mask->video_lines && (at.line + lines_early) % row_pitch == 0;

    if (is_column(mask, cell - 1))
        chip->at_cursor[cell - 1] = chip->address == chip->cursor;

    if (in_blanking(mask, at) && at.lines_to_video > lines_early) {
        chip->address = (chip->address + 1) % DP8350_ADDRESSES;
        return;
    }
    if (cell == 0) {
        if (new_row && !chip->row_start_loaded)
            chip->row_start = (chip->line_address + mask->columns) % DP8350_ADDRESSES;
        chip->line_address = chip->row_start;
        chip->row_start_loaded = false;
    }
    if (cell >= 0 && cell <= mask->columns)
        chip->address = (chip->line_address + cell) % DP8350_ADDRESSES;
}

/* Table 2. */
static void load_register(struct dp8350_chip *chip, union dp8350_in in, int bus)
{
    const int chosen = in.register_load_n ? DP8350_NO_REGISTER : 2 * in.select_a + in.select_b;
    if (chosen == DP8350_TOP || (chosen == DP8350_ROW_START && chip->blanking)) {
        chip->top = bus;
        chip->stale = true;
    }
    if (chosen == DP8350_ROW_START) {
        chip->row_start = bus;
        chip->row_start_loaded = true;
    }
    if (chosen == DP8350_CURSOR) {
        chip->cursor = bus;
        chip->stale = true;
    }
    if (chip->blanking)
        chip->row_start = chip->top;
}

static void start_syncs(const struct dp8350_mask *mask, struct dp8350_chip *chip, struct place at)
{
    const int delay = chip->hz60 ? mask->vsync_delay_f1 : mask->vsync_delay_f0;
    const int lines = chip->hz60 ? mask->vsync_width_f1 : mask->vsync_width_f0;
    if (at.character == 0 && at.line == mask->video_lines + delay)
        chip->vsync_end = chip->now + lines * line_dots(mask);

    /* A serration is the gap before the next pulse, so that every leading edge keeps its place. */
    const bool serrated = mask->serrations && chip->now < chip->vsync_end;
    const int width = serrated ? mask->line_characters - mask->serration_width : mask->hsync_width;
    if ((at.character - mask->hsync_delay) % mask->line_characters == 0)
        chip->hsync_end = chip->now + width * mask->field_dots;
}

static bool shows_cursor(const struct dp8350_mask *mask, const struct dp8350_chip *chip,
                         struct place at)
{
    return at.shown && at.column >= 0 && chip->at_cursor[at.column] &&
           (mask->cursor_all_lines || at.scan == mask->cursor_line) &&
           (chip->cgpi || at.scan != mask->field_lines - 1);
}

static union dp8350_out chip_pins(const struct dp8350_mask *mask, const struct dp8350_chip *chip,
                                  struct place at)
{
    const bool last_dot = at.dot == mask->field_dots - 1;
    const bool line_clock = at.column >= -LINE_CLOCK_LEAD;
    const bool line_start = at.column == 0 && at.dot == 0;
    return (union dp8350_out){
        .hsync = (chip->now < chip->hsync_end) == mask->hsync_level,
        .vsync = (chip->now < chip->vsync_end) == mask->vsync_level,
        .vblank = chip->blanking == mask->vblank_level,
        .cursor_enable = shows_cursor(mask, chip, at),
        .load_video_n = !(last_dot && at.shown && is_column(mask, at.column + 1)),
        .latch_character = !last_dot,
        .line_buffer_clock = !(at.column >= 0 && at.dot < mask->buffer_clock_dots),
        .line_rate_clock = line_clock,
        .lc = (unsigned)at.scan & 15,
        .clear_line_counter_n = line_clock || at.scan != 0,
        .recirculate = !loads_buffer(mask, chip->cgpi, at),
        .a = (unsigned)chip->address & 0xFFF,
        .line_start = line_start,
        .frame_start = line_start && at.line == 0,
    };
}

static void read_controls(struct dp8350_chip *chip, union dp8350_in in)
{
    chip->full_row = in.full_row;
    chip->cgpi = in.cgpi || !in.line_buffer;
}

static void move_on(const struct dp8350_mask *mask, struct dp8350_chip *chip, union dp8350_in in,
                    struct place at)
{
    chip->now++;
    chip->position++;
    if (at.column < mask->columns - 1 || at.dot < mask->field_dots - 1)
        return;
    read_controls(chip, in);
    if (at.lines_to_video == mask->field_lines + 1)
        chip->stale = false;
    if (at.lines_to_video == 1) {
        chip->position = 0;
        chip->hz60 = in.hz60;
        chip->frames_to_lock -= chip->frames_to_lock > 0;
    }
}

static void clear(struct dp8350_model *model, union dp8350_in in)
{
    const struct dp8350_mask *const mask = &model->mask;
    model->chip = (struct dp8350_chip){
        .position = mask->video_lines * line_dots(mask),
        .hz60 = in.hz60,
        .blanking = true,
        .frames_to_lock = 2, /* some options give no VSYNC before the first */
    };
    read_controls(&model->chip, in);
    model->dot_lit = false;
    model->pins = (union dp8350_out){
        .hsync = !mask->hsync_level,
        .vsync = !mask->vsync_level,
        .vblank = mask->vblank_level != 0,
        .load_video_n = 1,
        .latch_character = 1,
        .line_buffer_clock = 1,
        .line_rate_clock = 1,
        .clear_line_counter_n = 1,
        .recirculate = 1,
    };
}

/* ---- The systems: figures 6 and 7 */

static bool chip_has_bus(union dp8350_in in, union dp8350_out pins)
{
    return !in.bus_request && !(in.line_buffer && pins.recirculate);
}

static void use_memory(struct dp8350_model *model, union dp8350_in in, int bus)
{
    if (!in.write_n) {
        model->memory[bus] = in.cpu_d;
        model->chip.stale = true;
    } else if (!model->pins.latch_character) {
        model->read = model->memory[bus];
    }
}

static uint8_t look_up(const struct dp8350_model *model, union dp8350_in in, struct place at)
{
    /* A buffer that is loaded on a row's first line has nothing of that row to give yet. */
    const bool direct = !in.line_buffer || (in.cgpi && !model->pins.recirculate);
    const uint8_t code = (direct ? model->fetched : model->buffer)[at.column + 1];
    const int glyph = model->mask.large_font * FACE_GLYPHS + (code & DP8350_GLYPH);
    const uint8_t dots = model->font[glyph * GLYPH_LINES + at.scan];
    return code & DP8350_INVERSE ? (uint8_t)~dots : dots;
}

static void make_video(struct dp8350_model *model, union dp8350_in in, struct place at)
{
    const struct dp8350_mask *const mask = &model->mask;
    const int answered = at.column + ADDRESS_LEAD - 1;

    if (at.dot == 0 && is_column(mask, answered))
        model->fetched[answered] = model->read;
    if (at.dot == 0)
        model->pattern = model->next_pattern;
    if (at.dot == 1 && at.column >= 0 && !model->pins.recirculate)
        model->buffer[at.column] = model->fetched[at.column];
    if (!model->pins.load_video_n)
        model->next_pattern = look_up(model, in, at);

    /* The ROM's eighth dot fills the rest of a wider field. */
    const int bit = at.dot < 8 ? 7 - at.dot : 0;
    model->dot_lit = at.shown && at.column >= 0 && (model->pattern >> bit & 1);
}

static void step(struct dp8350_model *model, union dp8350_in in, int bus)
{
    const struct dp8350_mask *const mask = &model->mask;
    struct dp8350_chip *const chip = &model->chip;
    const struct place at = locate(mask, chip);

    if (at.dot == 0) {
        move_address(mask, chip, at);
        start_syncs(mask, chip, at);
    }
    load_register(chip, in, bus);
    chip->blanking = in_blanking(mask, at);
    model->pins = chip_pins(mask, chip, at);
    make_video(model, in, at);
    if (in.hz60 != chip->hz60)
        chip->frames_to_lock = 3; /* the first new VSYNC may run into the last old one */
    move_on(mask, chip, in, at);
}

union dp8350_out dp8350_model_tick(struct dp8350_model *model, union dp8350_in in)
{
    static const union dp8350_in switches = {.full_row = 1, .cgpi = 1, .line_buffer = 1};
    const int bus = chip_has_bus(in, model->pins) ? model->pins.a : in.cpu_a;

    model->pins.line_start = model->pins.frame_start = 0;
    model->chip.stale |= ((in.word ^ model->last_in.word) & switches.word) != 0;
    model->last_in = in;
    if (in.ce)
        use_memory(model, in, bus);
    if (!in.clear_n)
        clear(model, in);
    else if (in.ce)
        step(model, in, bus);

    model->pins.dot_clock_halves = in.ce;
    model->pins.a_oe = chip_has_bus(in, model->pins);
    model->pins.video = model->dot_lit != (model->pins.cursor_enable && in.cursor_on);
    return model->pins;
}

DEFINE_MODEL_RUN(dp8350)

bool dp8350_model_settled(const struct dp8350_model *model)
{
    return model->chip.frames_to_lock == 0 && !model->chip.stale;
}
