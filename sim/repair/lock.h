/*
 * Locks to a trace's syncs, as a monitor does. A straight line through the line pin's edges takes
 * out the crystals' error.
 */
#ifndef REPAIR_LOCK_H
#define REPAIR_LOCK_H

#include "repair/timing.h"

/* A part of a trace, in its seconds. */
struct excerpt {
    const struct trace *trace;
    const struct reference *reference;
    double from, to;
};

struct lock {
    double origin, half; /* a time at which a line's first dot begins, and a half clock's length */
    double doubt;        /* seconds by which an edge may seem out of place */
    bool jitters;
    bool knows_line; /* `origin` is in line 0 */
};

/*
 * False if there is no steady line. Narrows the excerpt to where the line pin was seen, since the
 * lock does not hold far beyond.
 */
bool lock_find(struct lock *lock, struct excerpt *excerpt, const struct timing *timing,
               uint32_t picture_pins);

/* In half clocks from the origin. */
static inline double lock_place(const struct lock *lock, double time)
{
    return (time - lock->origin) / lock->half;
}

#endif
