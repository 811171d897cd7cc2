/* What a run leaves: its picture, its waves, those of a mismatch, and the report. */
#ifndef CLI_RUN_OUTPUTS_H
#define CLI_RUN_OUTPUTS_H

#include "boards/machine.h"
#include "cli/cli.h"
#include "cli/run_request.h"

double seconds_now(void);

/* These two leave their file for outputs_commit. */
bool write_picture(const struct bench *bench, const char *path, struct error *error);
bool write_waves(const struct bench *bench, struct span span, const char *path,
                 enum dump_format format, struct dump *dump, struct error *error);

bool write_mismatch(const struct bench *bench, const char *waves, const char *savefile,
                    struct error *error);

/* Writes all that is due, and reports on a run that began at `start`, by seconds_now. */
enum status conclude(const struct machine *machine, const struct run_request *request, double start,
                     struct error *error);

#endif
