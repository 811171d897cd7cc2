#include "repair/lock.h"

#include <math.h>

static bool next_edge(struct walk *walk, uint32_t pins, uint32_t to_level)
{
    while (walk_next(walk))
        if (walk_edges(walk) & pins && (walk->now.levels & to_level) == 0)
            return true;
    return false;
}

static bool lock_to_lines(struct lock *lock, struct excerpt *excerpt, uint32_t pin)
{
    const struct reference *const reference = excerpt->reference;
    const double line = reference->half * reference->line, sample = excerpt->trace->sample;
    const uint32_t bit = UINT32_C(1) << pin;
    double count = 0, first = 0, last = 0, number = 0, sum_n = 0, sum_t = 0, sum_nn = 0, sum_nt = 0;
    struct walk walk;

    for (walk_init(&walk, excerpt->trace, excerpt->from, excerpt->to); next_edge(&walk, bit, bit);
         count++) {
        first = count > 0 ? first : walk.now.time;
        number += count > 0 ? round((walk.now.time - last) / line) : 0;
        last = walk.now.time;
        sum_n += number;
        sum_t += last - first;
        sum_nn += number * number;
        sum_nt += number * (last - first);
    }
    if (number == 0)
        return false;
    const double period = (count * sum_nt - sum_n * sum_t) / (count * sum_nn - sum_n * sum_n);
    const double start = first + (sum_t - period * sum_n) / count;
    if (fabs(period / line - 1) > 0.1)
        return false;

    excerpt->from = fmax(excerpt->from, first - 2 * line);
    excerpt->to = fmin(excerpt->to, last + 2 * line);
    *lock = (struct lock){.half = period / reference->line};
    lock->origin = start - lock->half * reference->channels[pin].in_line[0].list[0];
    for (walk_init(&walk, excerpt->trace, excerpt->from, excerpt->to); next_edge(&walk, bit, bit);)
        lock->jitters |= fabs(remainder(walk.now.time - start, period)) > 0.75 * sample;
    lock->doubt = sample * ((lock->jitters ? 1.6 : 0.9) + 2 / sqrt(count));
    return true;
}

static void lock_to_frame(struct lock *lock, const struct excerpt *excerpt, uint32_t pin)
{
    const struct reference *const reference = excerpt->reference;
    struct walk walk;
    walk_init(&walk, excerpt->trace, excerpt->from, excerpt->to);
    lock->knows_line = pin != NO_CHANNEL && next_edge(&walk, UINT32_C(1) << pin, 0);
    if (!lock->knows_line)
        return;
    const uint32_t place = reference->channels[pin].in_frame[walk.now.levels >> pin & 1].list[0];
    lock->origin += lock->half * reference->line *
                    round((lock_place(lock, walk.now.time) - place) / reference->line);
}

/* Where the samples are fine enough to tell, puts the video's edges on the half clocks. */
static void lock_to_dots(struct lock *lock, const struct excerpt *excerpt, uint32_t pins)
{
    if (excerpt->trace->sample > 0.6 * lock->half)
        return;
    double across = 0, up = 0;
    struct walk walk;
    for (walk_init(&walk, excerpt->trace, excerpt->from, excerpt->to); next_edge(&walk, pins, 0);) {
        across += cos(2 * M_PI * lock_place(lock, walk.now.time));
        up += sin(2 * M_PI * lock_place(lock, walk.now.time));
    }
    lock->origin += lock->half * atan2(up, across) / (2 * M_PI);
}

bool lock_find(struct lock *lock, struct excerpt *excerpt, const struct timing *timing,
               uint32_t picture_pins)
{
    if (timing->line_pin == NO_CHANNEL || !lock_to_lines(lock, excerpt, timing->line_pin))
        return false;
    lock_to_frame(lock, excerpt, timing->frame_pin);
    lock_to_dots(lock, excerpt, picture_pins);
    return true;
}
