/* Diagnoses the analyser's captures, as `check` does. */
#ifndef TB_SUPPORT_CLINIC_H
#define TB_SUPPORT_CLINIC_H

#include "repair/diagnosis.h"
#include "support/analyser.h"

/* What `check --demonstration` holds, kept for many captures. It must not move. */
struct clinic {
    struct setup setup;
    struct reference reference;
    struct dictionary dictionary;
};

void clinic_open(struct clinic *clinic);
void clinic_close(struct clinic *clinic);

/*
 * Samples 1.25 frames at 100 MHz into `path`, from a point and with a crystal that the seed
 * chooses, and checks that file. Returns the fault's place among those named, or else 0.
 */
uint32_t clinic_place(const struct clinic *clinic, const char *path, const uint8_t *recording,
                      uint32_t fault, uint64_t seed);

#endif
