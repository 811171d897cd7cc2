#include "repair/trace.h"

#include "io/memory.h"
#include "io/path.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool cannot_write(struct error *error)
{
    return fail(error, "cannot write a temporary file in %s: %s", temporary_directory(),
                strerror(errno));
}

bool trace_init(struct trace *trace, struct error *error)
{
    char *const path = format_string("%s/foretrace-XXXXXX", temporary_directory());
    const int file = mkstemp(path);
    *trace = (struct trace){0};
    if (file >= 0) {
        unlink(path);
        trace->spool = allocated(fdopen(file, "w+b"));
    } else {
        cannot_write(error);
    }
    free(path);
    return file >= 0;
}

void trace_free(struct trace *trace)
{
    if (trace->spool)
        fclose(trace->spool);
}

void trace_add(struct trace *trace, struct state state)
{
    if (state.levels == trace->last.levels && state.known == trace->last.known)
        return;
    fwrite(&state, sizeof state, 1, trace->spool);
    trace->last = state;
    trace->count++;
    trace->channels |= state.known;
}

bool trace_finish(struct trace *trace, double end, struct error *error)
{
    trace->end = end;
    return (fflush(trace->spool) == 0 && !ferror(trace->spool)) || cannot_write(error);
}

static size_t read_states(const struct trace *trace, uint64_t first, struct state *states,
                          size_t size)
{
    const ssize_t got = pread(fileno(trace->spool), states, size, (off_t)(first * sizeof *states));
    return got > 0 ? (size_t)got / sizeof *states : 0;
}

void cursor_init(struct cursor *cursor, const struct trace *trace, double from, double to)
{
    *cursor = (struct cursor){.trace = trace, .to = to};
    for (uint64_t later = trace->count; cursor->next < later;) {
        const uint64_t middle = (cursor->next + later) / 2;
        struct state state;
        if (read_states(trace, middle, &state, sizeof state) == 1 && state.time <= from) {
            cursor->now = state;
            cursor->next = middle + 1;
        } else {
            later = middle;
        }
    }
    cursor->now.time = from;
}

bool cursor_next(struct cursor *cursor)
{
    if (cursor->at == cursor->filled) {
        cursor->filled =
            read_states(cursor->trace, cursor->next, cursor->buffer, sizeof cursor->buffer);
        cursor->next += cursor->filled;
        cursor->at = 0;
    }
    cursor->before = cursor->now;
    if (cursor->at == cursor->filled || cursor->buffer[cursor->at].time > cursor->to) {
        cursor->now.time = cursor->to;
        return false;
    }
    cursor->now = cursor->buffer[cursor->at++];
    return true;
}
