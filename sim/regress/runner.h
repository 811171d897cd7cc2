/* Runs a plan's cases side by side, each in a process of its own, so a crash fails only one. */
#ifndef REGRESS_RUNNER_H
#define REGRESS_RUNNER_H

#include "regress/failure.h"
#include "regress/plan.h"

enum { JOBS_LIMIT = 256 };

struct runner {
    struct circumstances circumstances;
    uint32_t jobs;
    bool fail_fast; /* then no case after the first failure is done */

    /* Optional. It gets the results in the plan's order, whichever ends first. */
    void (*report)(const struct result *result);
};

/* False if a process could not be started. */
bool runner_run(const struct runner *runner, struct plan *plan, struct error *error);

#endif
