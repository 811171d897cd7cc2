/* What a failed case leaves for whoever must mend it. */
#ifndef REGRESS_FAILURE_H
#define REGRESS_FAILURE_H

#include "regress/case.h"

/* All that a case's result and its files depend on, besides its name. */
struct circumstances {
    uint32_t seed;
    struct damage damage;
    const char *program; /* as commands are to call it */
    const char *folder;  /* made when it is first needed */
};

/* "repeat: COMMAND\n" */
struct bytes failure_repeat_line(const struct circumstances *circumstances, const char *name);

/* Shrinks the case, saves its script and waves, and writes lines to `notes` that say where. */
void failure_save(const struct circumstances *circumstances, const char *name,
                  struct test_case *test, const struct outcome *outcome, FILE *notes);

#endif
