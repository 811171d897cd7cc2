#include "repair/intake.h"

#include "io/lookup.h"
#include "io/number.h"
#include "repair/grid.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { NAME_LIMIT = 64, NAMES_SHOWN = 12 };

/* The best signal so far for a channel. */
struct match {
    char *path, *code;
    char *rival; /* the path of another that is as good */
    uint32_t rank, bits;
};

struct intake {
    const struct reference *reference;
    const struct wiring *wiring;
    struct trace *trace;

    struct match matches[CHANNELS_LIMIT];
    uint32_t matched, with_halves;
    struct error names; /* of the first signals, for a message */
    size_t signals;

    bool started;
    long double origin;
    int64_t picoseconds; /* since then */
    struct grid grid;

    struct state halves[2];        /* the two differ only in signals such as video_halves[1:0] */
    double clock_start;            /* when one of those last changed */
    double hidden[CHANNELS_LIMIT]; /* seconds at x or z */
};

/* ---- Names */

/* Only letters and digits count, and nothing from a bracket on: "BUF HLF BRT [V]" is bufhlfbrt. */
static void plain_name(const char *name, size_t length, char plain[NAME_LIMIT])
{
    size_t used = 0;
    for (size_t at = 0; at < length && name[at] && !strchr("[(", name[at]) && used + 1 < NAME_LIMIT;
         at++)
        if (isalnum((unsigned char)name[at]))
            plain[used++] = (char)tolower((unsigned char)name[at]);
    plain[used] = '\0';
}

static bool same_name(const char *name, size_t length, const char *other)
{
    char plain[NAME_LIMIT], other_plain[NAME_LIMIT];
    plain_name(name, length, plain);
    plain_name(other, SIZE_MAX, other_plain);
    return plain[0] && strcmp(plain, other_plain) == 0;
}

/* Manuals draw a bar where we write _n, and an analyser's label seldom has either. */
static bool same_but_for_bar(const char *pin, const char *name)
{
    const size_t length = strlen(pin);
    return length > 2 && strcmp(pin + length - 2, "_n") == 0 && same_name(pin, length - 2, name);
}

static void list_pins(const struct reference *reference, struct error *error)
{
    for (uint32_t i = 0; i < reference->count; i++)
        fail_more(error, " %s", reference->channels[i].name);
}

bool wiring_add(struct wiring *wiring, const struct reference *reference, const char *text,
                struct error *error)
{
    const size_t length = strcspn(text, "=");
    if (!text[length] || !text[length + 1])
        return fail(error, "expected PIN=SIGNAL, not '%.40s'", text);
    char *const pin = format_string("%.*s", (int)length, text);
    uint32_t i = 0;
    while (i < reference->count && !same_name(pin, length, reference->channels[i].name) &&
           !same_but_for_bar(reference->channels[i].name, pin))
        i++;
    if (i == reference->count) {
        fail(error, "'%.40s' is no pin that check measures; those are:", pin);
        struct lookup lookup = {pin};
        for (uint32_t other = 0; other < reference->count; other++)
            lookup_note(&lookup, reference->channels[other].name);
        lookup_add_names(&lookup, error);
    } else if (wiring->signals[i]) {
        fail(error, "%.40s is mapped twice", pin);
    }
    free(pin);
    if (i == reference->count || wiring->signals[i])
        return false;
    const bool inverted = text[length + 1] == '!';
    wiring->signals[i] = text + length + 1 + inverted;
    wiring->inverted |= (uint32_t)inverted << i;
    return true;
}

static const char *leaf_of(const char *path)
{
    const char *leaf = path;
    for (const char *at = path; *at && !strchr("[(", *at); at++)
        leaf = *at == '.' ? at + 1 : leaf;
    return leaf;
}

/* Whether `wanted` is the path, or the end of it. Any range may be left out. */
static bool is_named(const char *path, const char *wanted)
{
    const size_t length = strlen(wanted);
    for (const char *at = path; at; at = strchr(at, '.') ? strchr(at, '.') + 1 : NULL)
        if (strncasecmp(at, wanted, length) == 0 && strchr("[(", at[length + (at[length] == ' ')]))
            return true;
    return false;
}

/* 0 is no match. The outermost scope wins, and then the truest name. */
static uint32_t rank_of(const struct intake *intake, uint32_t index, const char *path,
                        uint32_t bits)
{
    const struct channel *const channel = &intake->reference->channels[index];
    const char *const wanted = intake->wiring->signals[index], *const leaf = leaf_of(path);
    uint32_t rank = UINT32_MAX;
    for (const char *at = path; at < leaf; at++)
        rank -= *at == '.' ? 4 : 0;

    if (bits != 1 && bits != channel->pin->bits)
        return 0;
    if (wanted)
        return is_named(path, wanted) ? rank : 0;
    for (uint32_t i = 0; i < CHANNELS_LIMIT; i++)
        if (intake->wiring->signals[i] && is_named(path, intake->wiring->signals[i]))
            return 0; /* the user says that it is another pin */
    if (bits == 2)
        return same_name(leaf, SIZE_MAX, channel->pin->port) ? rank - 1 : 0;
    return same_name(leaf, SIZE_MAX, channel->name) ? rank
           : same_but_for_bar(channel->name, leaf)  ? rank - 2
                                                    : 0;
}

static void match_free(struct match *match)
{
    free(match->path);
    free(match->code);
    free(match->rival);
}

static void take_signal(void *context, const char *path, uint32_t bits, const char *code)
{
    struct intake *const intake = context;
    if (intake->signals++ <= NAMES_SHOWN)
        fail_more(&intake->names, "%s %.40s", intake->signals > 1 ? "," : "",
                  intake->signals > NAMES_SHOWN ? "..." : leaf_of(path));
    for (uint32_t i = 0; i < intake->reference->count; i++) {
        struct match *const match = &intake->matches[i];
        const uint32_t rank = rank_of(intake, i, path, bits);
        if (rank > match->rank) {
            match_free(match);
            *match = (struct match){format_string("%s", path), format_string("%s", code), NULL,
                                    rank, bits};
        } else if (rank > 0 && rank == match->rank && !match->rival &&
                   strcmp(code, match->code) != 0) {
            match->rival = format_string("%s", path);
        }
    }
}

static bool begin(void *context, const char *codes[CHANNELS_LIMIT], struct error *error)
{
    struct intake *const intake = context;
    for (uint32_t i = 0; i < intake->reference->count; i++) {
        const struct match *const match = &intake->matches[i];
        const char *const pin = intake->reference->channels[i].name;
        if (intake->wiring->signals[i] && !match->code)
            return fail(error, "--map: there is no one-bit signal '%.80s'; the capture has:%s",
                        intake->wiring->signals[i], intake->names.message);
        if (match->rival)
            return fail(error, "both '%.80s' and '%.80s' could be %s: choose with --map %s=SIGNAL",
                        match->path, match->rival, pin, pin);
        codes[i] = match->code;
        intake->matched |= (uint32_t)(match->code != NULL) << i;
        intake->with_halves |= (uint32_t)(match->bits == 2) << i;
    }
    if (intake->matched)
        return true;
    fail(error,
         "no signal has a pin's name: give --map PIN=SIGNAL. The capture has:%s. The pins are:",
         intake->names.message);
    list_pins(intake->reference, error);
    return false;
}

/* ---- Changes */

static double seconds_now(const struct intake *intake)
{
    return 1e-12 * (double)intake->picoseconds;
}

/*
 * Writes out what holds from now until `until`. A signal with a bit for each half of a dot
 * changes only as a clock begins, which gives the phase at which to take them in turn.
 */
static void pass_until(struct intake *intake, double until)
{
    const double half = intake->reference->half, margin = half / 64;
    struct state *const halves = intake->halves;
    double time = seconds_now(intake);
    for (uint32_t left = intake->matched & ~halves[0].known; left;)
        intake->hidden[take_channel(&left)] += until - time;
    if (halves[0].levels == halves[1].levels && halves[0].known == halves[1].known) {
        trace_add(intake->trace, (struct state){time, halves[0].levels, halves[0].known});
        return;
    }
    /* No pin holds unlike halves for a frame, and a gap of an hour must not fill the disk. */
    enum { MOST_HALVES = 1 << 20 };
    uint64_t count = (uint64_t)((time - intake->clock_start + margin) / half);
    for (uint32_t left = MOST_HALVES; left > 0; left--) {
        trace_add(intake->trace,
                  (struct state){time, halves[count % 2].levels, halves[count % 2].known});
        time = intake->clock_start + (double)++count * half;
        if (time > until - margin)
            return;
    }
}

static bool take_time(void *context, long double seconds, struct error *error)
{
    struct intake *const intake = context;
    if (!intake->started)
        intake->origin = seconds;
    intake->started = true;
    const long double since = seconds - intake->origin;
    if (!(fabsl(since) <= SECONDS_LIMIT))
        return fail(error,
                    "the capture is longer than the limit of %d s: is its unit of time right?",
                    SECONDS_LIMIT);

    const int64_t picoseconds = llrintl(since * 1e12L);
    if (picoseconds < intake->picoseconds)
        return fail(error, "time goes backwards");
    if (picoseconds > intake->picoseconds) {
        pass_until(intake, 1e-12 * (double)picoseconds);
        /* The first row may be at the trigger or the start of a span, off the grid. */
        if (intake->picoseconds > 0)
            grid_add(&intake->grid, picoseconds - intake->picoseconds);
        intake->picoseconds = picoseconds;
    }
    return true;
}

static void set_level(struct state *state, uint32_t bit, enum level level, bool inverted)
{
    state->known = level == LEVEL_UNKNOWN ? state->known & ~bit : state->known | bit;
    state->levels =
        level == (inverted ? LEVEL_LOW : LEVEL_HIGH) ? state->levels | bit : state->levels & ~bit;
}

static void take_change(void *context, uint32_t channel, enum level bit0, enum level bit1)
{
    struct intake *const intake = context;
    const uint32_t bit = UINT32_C(1) << channel;
    const bool inverted = intake->wiring->inverted & bit;
    set_level(&intake->halves[0], bit, bit0, inverted);
    set_level(&intake->halves[1], bit, (intake->with_halves & bit) ? bit1 : bit0, inverted);
    if (intake->with_halves & bit)
        intake->clock_start = seconds_now(intake);
}

static void warn_of_hidden_pins(const struct intake *intake, const char *path)
{
    const struct reference *const reference = intake->reference;
    for (uint32_t left = intake->matched; left;) {
        const uint32_t index = take_channel(&left);
        const char *const name = reference->channels[index].name;
        const double percent = 100 * intake->hidden[index] / seconds_now(intake);
        if (intake->trace->channels >> index & 1) {
            if (percent >= 1)
                warn("%s: %s is x or z for %.0f%% of the time, which is not checked", path, name,
                     floor(percent));
        } else if (reference->picture_pins >> index & 1) {
            warn("%s: %s is never 0 or 1, and is left out", path, name);
        }
    }
}

/* Times on another grid than the stated rate's were rounded to it, and have both errors. */
static double sample_of(double found, double rate)
{
    const double stated = rate > 0 ? 1 / rate : 0, coarser = fmax(found, stated),
                 finer = fmin(found, stated);
    return finer > 0 && fabs(remainder(coarser, finer)) > 0.02 * finer ? coarser + finer : coarser;
}

static bool finish(struct intake *intake, const struct capture *capture, struct error *error)
{
    const struct reference *const reference = intake->reference;
    struct trace *const trace = intake->trace;
    if (intake->picoseconds == 0)
        return fail(error, "%s: no time passes in it", capture->path);
    pass_until(intake, seconds_now(intake));

    warn_of_hidden_pins(intake, capture->path);
    trace->channels |= intake->matched & reference->timing_pins;
    trace->origin = (double)intake->origin;
    trace->sample = sample_of(grid_sample(&intake->grid, reference->half), capture->rate);
    return trace_finish(trace, seconds_now(intake), error);
}

bool intake_read(struct trace *trace, struct capture *capture, const struct wiring *wiring,
                 const struct reference *reference, struct error *error)
{
    struct intake intake = {reference, wiring, trace};
    const struct capture_sink sink = {&intake, take_signal, begin, take_time, take_change};
    const bool good = capture_read(capture, &sink, error) && finish(&intake, capture, error);
    for (size_t i = 0; i < CHANNELS_LIMIT; i++)
        match_free(&intake.matches[i]);
    return good;
}
