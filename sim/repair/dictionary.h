/* What each stuck net does to the pins: simulated once for a page, and then kept in a cache. */
#ifndef REPAIR_DICTIONARY_H
#define REPAIR_DICTIONARY_H

#include "repair/symptom.h"

struct fault_entry {
    uint32_t last_levels;
    struct measure measures[CHANNELS_LIMIT];
    double high[PICTURE_PINS_LIMIT];
    uint64_t hashes[CHANNELS_LIMIT]; /* of each pin's edges in the frame that shows the page */
    uint64_t packed_size;            /* of its picture; 0 if it has none */
};

struct dictionary {
    uint32_t faults;
    struct fault_entry *entries; /* one for each, and then one for the good board */
    uint8_t **packed;
};

/* Free it whatever this returns. A cache that cannot be used costs only time. */
bool dictionary_open(struct dictionary *dictionary, const struct reference *reference,
                     struct error *error);
void dictionary_free(struct dictionary *dictionary);

/* Unpacks the picture into `dots`, which holds `size`. False if there is none. */
bool dictionary_picture(const struct dictionary *dictionary, uint32_t fault, uint8_t *dots,
                        uint32_t size);

/* The same for two faults if they do the same to each of those pins. */
uint64_t fault_entry_hash(const struct fault_entry *entry, uint32_t channels);

#endif
