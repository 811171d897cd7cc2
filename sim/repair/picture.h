/* Rebuilds frames from a trace, a half clock at a time, and holds them to a good board's. */
#ifndef REPAIR_PICTURE_H
#define REPAIR_PICTURE_H

#include "repair/timing.h"

enum { SEEN = 1 << PICTURE_PINS_LIMIT };

struct picture {
    uint32_t pins;
    double high[PICTURE_PINS_LIMIT]; /* the share of the last frame's time */

    /* The first wrong frame, or else the last. As the reference's, with SEEN where it was. */
    uint8_t *dots;   /* NULL if there was no line to lock to */
    uint64_t frames; /* that were compared */
    uint32_t reach;  /* in half clocks: how far an edge may be from its place */
    uint32_t finest; /* and the narrowest pulse that must show */
};

void picture_check(struct picture *picture, const struct trace *trace, double from,
                   const struct timing *timing, const struct reference *reference,
                   struct findings *findings);
void picture_free(struct picture *picture);

/* Whether sampling `other` could have given this picture. */
bool picture_fits(const struct picture *picture, const uint8_t *other,
                  const struct reference *reference);

/* The half dots that differ from `other`'s, but for the pins set in `unsure`, which may be NULL. */
uint64_t picture_distance(const struct picture *picture, const uint8_t *other,
                          const uint8_t *unsure, uint32_t size);

/* As `run --png` draws it, with what the capture did not reach in dark blue. */
struct image picture_image(const struct picture *picture, const struct reference *reference);

#endif
