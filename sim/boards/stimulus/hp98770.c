/* Random stimulus for the 98770A. Its noise has no regard for FLG or the bus's manners. */
#include "boards/hp98770_host.h"
#include "boards/stimulus.h"

enum { R5_GRAPHICS = 1 << 8, LIST_START = 0x100, LIST_WORDS = 2048 };
enum { LOAD_END_POINT = 0xD, DRAW = 1 << 10 };

/* Mostly characters and ends of line, and addresses that stay in the buffer. */
static uint32_t list_word(uint64_t *seed)
{
    const uint32_t kind = random_below(seed, 100), bits = random_below(seed, 0x10000);
    return (kind < 90 ? bits & 0x7FFF : bits) | (kind < 99 ? 0x1000 : 0);
}

/* ---- Scripts */

/* As list_word, but a list that goes astray is rare enough for most rows to show. */
static uint32_t tidy_list_word(uint64_t *seed)
{
    const uint32_t kind = random_below(seed, 1000);
    return kind < 940   ? random_below(seed, 0x8000)
           : kind < 960 ? 0xC000
           : kind < 975 ? 0x8020
                        : list_word(seed) & 0x7FFF;
}

static void draft_word(struct draft *draft, uint32_t word)
{
    draft_step(draft, "out r4 0x%04X", word);
    draft_step(draft, "out r7 0");
}

static void draft_vectors(struct draft *draft)
{
    uint64_t *const seed = &draft->seed;
    const int reach = one_in(seed, 4) ? 400 : 24;
    const int x = random_between(seed, 0, 559), y = random_between(seed, 0, 454);
    draft_step(draft, "out r5 0x%03X", R5_GRAPHICS | LOAD_END_POINT);
    for (int point = 0; point < 4; point++) {
        draft_word(draft, ~(uint32_t)(y + random_between(seed, 0, reach)) & 0x1FF);
        draft_word(draft, (~(uint32_t)(x + random_between(seed, 0, reach)) & 0x3FF) |
                              (point > 0 ? DRAW : 0));
    }
}

static void draft_command(struct draft *draft)
{
    uint64_t *const seed = &draft->seed;
    const uint32_t command = one_in(seed, 4) ? random_below(seed, 3) : 8 + random_below(seed, 8);
    draft_step(draft, "out r5 0x%03X", R5_GRAPHICS | command);
    for (int words = random_between(seed, 1, 4); words > 0; words--) {
        draft_word(draft, random_below(seed, 0x10000));
        if (one_in(seed, 2))
            draft_step(draft, "in r%d", random_between(seed, R4, R7));
    }
}

static void draft_hand(struct draft *draft)
{
    static const uint32_t switches[] = {SET_DDA,   SET_OPTIONAL, SET_CURSOR,
                                        SET_TRACK, SET_A13_TEST, SET_PEN_BUTTON};
    uint64_t *const seed = &draft->seed;
    const int x = random_between(seed, 0, HP98770_SHOWN_DOTS - 1);
    const int y = random_between(seed, 0, HP98770_SHOWN_LINES - 1);
    switch (random_below(seed, 8)) {
    case 0: draft_step(draft, "set pen %d,%d", x, y); break;
    case 1: draft_step(draft, "set key %d", x % 8); break;
    case 2: draft_step(draft, "set power off\nset power on"); break;
    default: draft_switch(draft, switches[random_below(seed, COUNT_OF(switches))]);
    }
}

static void draft_event(struct draft *draft)
{
    static const struct extent lines = {HP98770_SHOWN_LINES, HP98770_FRAME_LINES};
    static const struct extent dots = {HP98770_SHOWN_DOTS, HP98770_LINE_DOTS};
    uint64_t *const seed = &draft->seed;
    const uint32_t kind = random_below(seed, 10);

    if (one_in(seed, 40))
        draft_until(draft, lines, dots);
    else
        draft_wait(draft, 15000);
    if (kind < 5)
        draft_command(draft);
    else if (kind < 7)
        draft_vectors(draft);
    else if (kind < 9)
        draft_hand(draft);
    else
        draft_poke(draft, LIST_START + random_below(seed, LIST_WORDS), 4, list_word);
}

static void draft_case(struct draft *draft)
{
    if (draft->number % 4 == 3) {
        draft_step(draft, "poke 0 0x8000");
        draft_text(draft, 1500, ansi_sequences);
    } else {
        draft_fonts(draft);
        draft_step(draft, "poke 0 0x%X", 0xC000 | (~LIST_START & 0x1FFF));
        draft_poke(draft, LIST_START, LIST_WORDS, tidy_list_word);
    }
    for (int round = 0; round < 2; round++) {
        for (int event = 0; event < 30; event++)
            draft_event(draft);
        draft_step(draft, "set track 0"); /* the tracker would take frames to settle */
        draft_noise(draft, 800000);
    }
}

/* ---- Noise */

static void choose_transfer(uint64_t *seed, union hp98770_in *pins)
{
    const uint32_t word = random_below(seed, 0x10000), ic = random_below(seed, 4);
    pins->pa = one_in(seed, 8) ? random_below(seed, 16) & 15U : HP98770_SELECT_CODE;
    pins->ic = ic & 3U;
    pins->dout = !one_in(seed, 6);
    pins->iod_in = (ic == 1 && !one_in(seed, 8) ? word | R5_GRAPHICS : word) & 0xFFFFU;
    pins->late_ties = one_in(seed, 2);
    pins->optional_fitted = one_in(seed, 2);
}

/* These change seldom, so that keys get through their debounce and the picture is mostly on. */
static void move_switches(uint64_t *seed, union hp98770_in *pins)
{
    pins->keys = random_byte(seed) & 0xFFU;
    pins->pen_button = one_in(seed, 2);
    pins->test_switch = one_in(seed, 4) ? random_below(seed, 4) & 3U : 0;
    pins->supply_fault = one_in(seed, 8) ? (HP98770_A5_FAULT + random_below(seed, 6)) & 15U : 0;
}

/* The host waits for FLG if it thinks that graphics is on, so R5 goes back as the host had it. */
static void restore_control(const struct noise *noise, union hp98770_in pins)
{
    const struct hp98770_host *const host = noise->machine->host;
    pins.pa = HP98770_SELECT_CODE;
    pins.ic = R5 & 3;
    pins.dout = pins.iosb = 1;
    pins.iod_in = host->control;
    noise_clock(noise, pins.word);
}

static void play_noise(struct noise *noise)
{
    const struct bench *const bench = &noise->machine->bench;
    const union hp98770_in at_rest = {.word = bench->inputs};
    uint64_t *const seed = &noise->seed;
    const uint32_t memory_odds = one_in(seed, 8) ? 200 : 4;
    const uint32_t light_odds = one_in(seed, 2) ? 300 : 100000;
    union hp98770_in pins = at_rest;

    for (uint64_t clock = 0; noise_lasts(noise); clock++) {
        const union hp98770_out out = {.word = bench->outputs};
        pins.init = one_in(seed, 8000000);
        pins.ce = !one_in(seed, 16);
        pins.iosb = one_in(seed, 4);
        if (pins.iosb)
            choose_transfer(seed, &pins);
        if (clock % 600000 == 0)
            move_switches(seed, &pins);
        pins.pen_hit = one_in(seed, light_odds);
        if (one_in(seed, memory_odds)) {
            const uint32_t both_on = out.ida_address == 0 && !one_in(seed, 8) ? 0xC000 : 0;
            pins.ebg = out.br;
            pins.psmc = out.stm;
            pins.ida_in = (list_word(seed) | both_on) & 0xFFFF;
        }
        noise_clock(noise, pins.word);
    }
    restore_control(noise, at_rest);
}

const struct stimulus hp98770_stimulus = {draft_case, play_noise};
