#include "cli/run_savefile.h"

#include "bench/savefile.h"
#include "io/input.h"
#include "io/text.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

/* The last line. GTKWave drops it on saving, and any other change spoils its sum. */
#define SEAL "[*] Another run may replace this file, unless it is changed. CRC-32 %08lX\n"

enum { SEAL_SIZE = sizeof SEAL - sizeof "%08lX" + 8, FILTERS_LIMIT = 32 };

static char *seal_of(const void *text, size_t size)
{
    return format_string(SEAL, crc32_z(0, text, size));
}

bool savefile_may_be_written(const char *path)
{
    struct stat status;
    struct bytes file = {0};
    struct error ignored;
    if (lstat(path, &status) != 0)
        return true;
    bool sealed = S_ISREG(status.st_mode) && input_read(path, &file, &ignored) &&
                  file.size > SEAL_SIZE && output_check(path, &ignored);
    if (sealed) {
        char *const seal = seal_of(file.data, file.size - SEAL_SIZE);
        sealed = memcmp(seal, file.data + file.size - SEAL_SIZE, SEAL_SIZE) == 0;
        free(seal);
    }
    bytes_free(&file);
    return sealed;
}

/* GTKWave reads a filter only from a file. NAME-filter1.txt is the copy of a view's first. */
static const struct output *copy_filter(const char *builtin, unsigned number, const char *savefile,
                                        struct error *error)
{
    char *const ending = format_string("-filter%u.txt", number);
    char *const path = path_with_ending(savefile, ending);
    struct bytes filter = {0};
    const struct output *const output =
        input_read_builtin(builtin, &filter, error) && output_check(path, error)
            ? output_open(path, error)
            : NULL;
    if (output)
        fwrite(filter.data, 1, filter.size, output->stream);
    bytes_free(&filter);
    free(path);
    free(ending);
    return output;
}

/* A line "^N PATH" gives the next trace a filter. Outside a view, it is left out. */
static bool write_traces(char *traces, const struct savefile *savefile, FILE *stream,
                         struct error *error)
{
    const struct output *copies[FILTERS_LIMIT] = {0};
    struct lines lines = {.rest = traces};
    for (const char *line; (line = lines_next(&lines));) {
        char *path = NULL;
        const unsigned number = *line == '^' ? strtoul(line + 1, &path, 10) % FILTERS_LIMIT : 0;
        if (!path) {
            fprintf(stream, "%s\n", line);
        } else if (savefile->view) {
            if (!copies[number] &&
                !(copies[number] = copy_filter(path + 1, number, savefile->path, error)))
                return false;
            if (!strpbrk(copies[number]->target, "\r\n")) /* which the format cannot quote */
                fprintf(stream, "^%u %s\n", number, copies[number]->target);
        }
    }
    return true;
}

static bool draft(const struct machine *machine, const struct savefile *savefile, char *model,
                  const struct output *dump, const struct output *output, struct error *error)
{
    const struct wave_view *const view = savefile->view;
    fprintf(output->stream, "[*] %s\n", view ? view->title : machine->board->title);
    savefile_write_paths(dump, output);
    if (view && savefile->view_times_hold)
        return write_traces(strstr(model, "[timestart]"), savefile, output->stream, error);
    savefile_write_window(&machine->bench, savefile->span, output->stream);
    return write_traces(strstr(model, "\n@") + 1, savefile, output->stream, error);
}

bool write_savefile(const struct machine *machine, const struct savefile *savefile,
                    const struct output *dump, struct error *error)
{
    char *const path = savefile->view ? format_string("waves/%s-%s.gtkw", machine->board->name,
                                                      savefile->view->name)
                                      : format_string("waves/%s.gtkw", machine->board->name);
    struct bytes model;
    const struct output *const output =
        input_read_builtin(path, &model, error) ? output_open(savefile->path, error) : NULL;
    bool good = output != NULL;
    if (good) {
        char *text = NULL;
        size_t size = 0;
        struct output in_memory = *output;
        in_memory.stream = allocated(open_memstream(&text, &size));
        good = draft(machine, savefile, (char *)model.data, dump, &in_memory, error);
        fclose(in_memory.stream);
        char *const seal = seal_of(text, size);
        fprintf(output->stream, "%s%s", text, seal);
        free(seal);
        free(text);
    }
    bytes_free(&model);
    free(path);
    return good;
}
