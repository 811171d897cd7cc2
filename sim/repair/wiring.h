/* Which of a capture's signals is on which of the board's pins. */
#ifndef REPAIR_WIRING_H
#define REPAIR_WIRING_H

#include "repair/reference.h"

/* The signals that the user has named, by channel. Start it zeroed. */
struct wiring {
    const char *signals[CHANNELS_LIMIT];
    uint32_t inverted;
};

/* `text` is PIN=SIGNAL, or PIN=!SIGNAL behind an inverter. It must last. */
bool wiring_add(struct wiring *wiring, const struct reference *reference, const char *text,
                struct error *error);

/* The best signal so far for a channel. */
struct match {
    char *path, *code;
    char *rival; /* the path of another that is as good */
    uint32_t rank, bits;
};

/* Start it zeroed, but for the first two. */
struct matching {
    const struct reference *reference;
    const struct wiring *wiring;

    struct match matches[CHANNELS_LIMIT];
    struct error names; /* of the first signals, for a message */
    size_t signals;
    uint32_t matched, with_halves; /* channels, once it is finished */
};

/* As a capture_sink's `signal` and `begin`. */
void matching_offer(struct matching *matching, const char *path, uint32_t bits, const char *code);
bool matching_finish(struct matching *matching, const char *codes[CHANNELS_LIMIT],
                     struct error *error);
void matching_free(struct matching *matching);

#endif
