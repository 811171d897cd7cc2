/* Reads a capture into a trace, and finds its sample rate. */
#ifndef REPAIR_INTAKE_H
#define REPAIR_INTAKE_H

#include "repair/trace.h"
#include "repair/wiring.h"

bool intake_read(struct trace *trace, struct capture *capture, const struct wiring *wiring,
                 const struct reference *reference, struct error *error);

#endif
