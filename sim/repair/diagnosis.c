#include "repair/diagnosis.h"

#include <math.h>
#include <stdlib.h>

/* Timing that cannot be the fault's outweighs any picture, and hints count only at a tie. */
static const double misfit_weight = 1, hint_weight = 1e-4;

/* 0 for equal lengths, and towards 1 for very unlike ones. */
static double unlikeness(double one, double other)
{
    return one == other ? 0 : 1 - fmin(one, other) / fmax(one, other);
}

/*
 * Whether the captured stretches could be some of the fault's: it may be only part of a frame.
 * Only at the level that it `ends_so` can the fault's pin have stopped for good.
 */
static void weigh_widths(struct suspect *suspect, const struct widths *seen,
                         const struct widths *fault, bool ends_so, const struct trace *trace,
                         const struct reference *reference)
{
    const double longest = fmax(seen->longest, seen->longest_cut);
    const double most = ends_so && fault->longest_cut > fault->longest + reference->half
                            ? INFINITY
                            : fmax(fault->longest, fault->longest_cut);
    const double least = fault->count             ? fault->shortest
                         : fault->longest_cut > 0 ? fault->longest_cut
                                                  : INFINITY;

    if (longest > most + timing_slack(trace, reference, longest)) {
        suspect->fits = false;
        suspect->distance += misfit_weight * (1 + unlikeness(longest, most));
    }
    if (seen->count && seen->shortest < least - timing_slack(trace, reference, seen->shortest)) {
        suspect->fits = false;
        suspect->distance += misfit_weight * (1 + unlikeness(seen->shortest, least));
    }
    if (seen->count && fault->count)
        suspect->distance += hint_weight * unlikeness(seen->total / (double)seen->count,
                                                      fault->total / (double)fault->count);
}

/* `dots` is NULL if the fault leaves no line to lock to. */
static void weigh_picture(struct suspect *suspect, const struct picture *picture,
                          const struct fault_entry *entry, const uint8_t *dots,
                          const struct reference *reference)
{
    const uint32_t size = reference->frame;
    if (picture->dots && dots) {
        suspect->fits = suspect->fits && picture_fits(picture, dots, reference);
        suspect->distance += ((double)picture_distance(picture, dots, reference->unsure, size) +
                              hint_weight * (double)picture_distance(picture, dots, NULL, size)) /
                             size;
    } else if (picture->dots) {
        suspect->fits = false;
        suspect->distance += misfit_weight;
    } else {
        for (uint32_t left = picture->pins; left;) {
            const uint32_t pin = take_channel(&left);
            suspect->distance += fabs(picture->high[pin] - entry->high[pin]) *
                                 (reference->has_page ? 1 : hint_weight);
        }
    }
}

static int by_likelihood(const void *one, const void *other)
{
    const struct suspect *const a = one, *const b = other;
    if (a->fits != b->fits)
        return b->fits - a->fits;
    return a->distance != b->distance ? (a->distance > b->distance) - (a->distance < b->distance)
                                      : (int)a->fault - (int)b->fault;
}

/* Takes the first places from the sorted suspects. */
static struct diagnosis name_places(struct suspect *all, size_t count)
{
    struct diagnosis diagnosis = {0, allocate((count + 1) * sizeof *all)};
    uint32_t place = 0;
    for (size_t first = 0; first < count && place < PLACES_NAMED; first++) {
        if (all[first].place > 0)
            continue;
        place++;
        for (size_t i = first; i < count; i++) {
            if (all[i].hash == all[first].hash && all[i].fits == all[first].fits) {
                all[i].place = place;
                diagnosis.suspects[diagnosis.count++] = all[i];
            }
        }
    }
    return diagnosis;
}

struct diagnosis diagnose(const struct symptom *symptom, const struct trace *trace,
                          const struct reference *reference, const struct dictionary *dictionary)
{
    const uint32_t timed = symptom->timing.checked & ~reference->fast_pins,
                   pins = timed | symptom->picture.pins;
    const uint32_t wrong = symptom->findings.channels & pins;
    const struct fault_entry *const good = &dictionary->entries[dictionary->faults];
    struct suspect *const all = allocate(dictionary->faults * sizeof *all);
    uint8_t *const dots = allocate(reference->frame);
    size_t count = 0;

    for (uint32_t fault = 0; fault < dictionary->faults; fault++) {
        const struct fault_entry *const entry = &dictionary->entries[fault];
        /* To fit, it must at least disturb a pin that was found wrong. */
        struct suspect suspect = {
            fault, .fits = fault_entry_hash(entry, wrong) != fault_entry_hash(good, wrong),
            .hash = fault_entry_hash(entry, pins)};
        if (suspect.hash == fault_entry_hash(good, pins))
            continue;
        for (uint32_t left = timed; left;) {
            const uint32_t pin = take_channel(&left);
            for (uint32_t level = 0; level < 2; level++)
                weigh_widths(&suspect, &symptom->timing.measures[pin].at[level],
                             &entry->measures[pin].at[level],
                             (entry->last_levels >> pin & 1) == level, trace, reference);
        }
        const bool has_picture =
            symptom->picture.dots && dictionary_picture(dictionary, fault, dots, reference->frame);
        weigh_picture(&suspect, &symptom->picture, entry, has_picture ? dots : NULL, reference);
        all[count++] = suspect;
    }
    qsort(all, count, sizeof *all, by_likelihood);
    const struct diagnosis diagnosis = name_places(all, count);
    free(dots);
    free(all);
    return diagnosis;
}
