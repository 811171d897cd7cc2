/* A regression's results: as lines, and as JUnit XML. */
#ifndef REGRESS_REPORT_H
#define REGRESS_REPORT_H

#include "regress/plan.h"

struct totals {
    size_t passed, failed, not_run;
    uint64_t clocks;
    double seconds; /* of processor time */
};

struct totals report_totals(const struct plan *plan);

void report_print_result(const struct result *result);
void report_print_totals(const struct plan *plan, double seconds);

bool report_write_junit(const struct plan *plan, const char *path, struct error *error);

#endif
