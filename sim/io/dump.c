#include "io/dump.h"

#include "io/memory.h"
#include "io/process.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static bool start_converter(char *const arguments[], int input, pid_t *process, struct error *error)
{
    return process_start((struct program){"FST", "gtkwave", arguments}, input, NO_STREAM, process,
                         error);
}

bool dump_check(const char *path, enum dump_format format, struct error *error)
{
    if (!output_check(path, error))
        return false;
    if (format == DUMP_VCD)
        return true;
    if (is_special_file(path))
        return fail(error, "cannot write %s: FST needs a regular file", path);
    pid_t process = 0;
    if (!start_converter((char *[]){"vcd2fst", "--help", NULL}, NO_STREAM, &process, error))
        return false;
    return process_finish(process) == 0 || fail(error, "FST needs vcd2fst, which does not run");
}

bool dump_check_length(double clocks, struct error *error)
{
    return clocks <= DUMP_CLOCK_LIMIT ||
           fail(error,
                "the waves would span about %.0f million clocks, past the limit of %d million: "
                "narrow --from and --to",
                clocks / 1e6, DUMP_CLOCK_LIMIT / 1000000);
}

bool dump_open(struct dump *dump, const char *path, enum dump_format format, struct error *error)
{
    struct output *const output = output_open(path, error);
    if (!output)
        return false;
    *dump = (struct dump){.vcd = output->stream, .output = output};
    if (format == DUMP_VCD)
        return true;

    int ends[2];
    if (!process_pipe(ends, error))
        return false;
    output->scratch = format_string("%s.hier", output->temporary);
    const bool started = start_converter((char *[]){"vcd2fst", "-", output->temporary, NULL},
                                         ends[0], &output->writer, error);
    if (started)
        dump->vcd = allocated(fdopen(ends[1], "wb"));
    else
        close(ends[1]);
    return started;
}

/*
 * vcd2fst exits 0 even when the disk fills. An FST is a chain of blocks, each a type and a length,
 * and a whole one ends exactly with the block of signal names.
 */
static bool is_whole_fst(const char *path)
{
    enum { NAMES_GZIP = 4, NAMES_LZ4 = 6, NAMES_LZ4_TWICE = 7 };
    FILE *const file = fopen(path, "rb");
    if (!file)
        return false;
    uint8_t head[9] = {0};
    uint64_t end = 0;
    while (fseeko(file, (off_t)end, SEEK_SET) == 0 && fread(head, sizeof head, 1, file) == 1) {
        uint64_t length = 0;
        for (size_t i = 1; i < sizeof head; i++)
            length = length << 8 | head[i];
        end += 1 + length % (UINT64_C(1) << 48);
    }
    const bool exact = fseeko(file, 0, SEEK_END) == 0 && ftello(file) == (off_t)end;
    fclose(file);
    return exact && (head[0] == NAMES_GZIP || head[0] == NAMES_LZ4 || head[0] == NAMES_LZ4_TWICE);
}

bool dump_close(struct dump *dump, struct error *error)
{
    struct output *const output = dump->output;
    const bool written = fflush(dump->vcd) == 0 && !ferror(dump->vcd);
    if (output->writer == 0)
        return written || fail(error, "cannot write %s: %s", output->path, strerror(errno));
    fclose(dump->vcd);
    const bool converted = process_finish(output->writer) == 0;
    output->writer = 0;
    return (converted && written && is_whole_fst(output->temporary)) ||
           fail(error, "cannot write %s: vcd2fst did not finish it; is the disk full?",
                output->path);
}
