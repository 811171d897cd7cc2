/* A regression's results as JSON, which is also what shards are merged from. */
#ifndef CLI_REGRESS_JSON_H
#define CLI_REGRESS_JSON_H

#include "cli/json.h"
#include "regress/plan.h"

cJSON *results_as_json(const struct plan *plan);

/* Takes the results from such a file. One that is lost, or not this plan's, adds a failure. */
void results_merge(struct plan *plan, const char *path);

#endif
