/* foretrace view BOARD [INPUT...] [-- COMMAND...] */
#include "cli/board_options.h"
#include "cli/json.h"
#include "cli/run_outputs.h"
#include "cli/view_watcher.h"

/* A long text is played about a page to a frame, but in no more than so many frames. */
enum { PAGE_BYTES = 2048, MOST_PAGES = 256, UTF8_TAIL = 3 };

struct view_request {
    struct run_request run;
    char **command; /* NULL if there is none */
    bool phosphor;
};

static bool parse(struct view_request *request, const struct arguments *arguments,
                  struct error *error)
{
    struct run_request *const run = &request->run;
    request->command = arguments->after_dashes;
    request->phosphor = option_value(arguments, "phosphor");
    if (!run_request_parse(run, arguments, error))
        return false;
    const struct board *const board = run->setup.board;
    if (!run->setup.design.screen)
        return fail(error, "%s makes no picture", board->name);
    if (!request->command)
        return true;
    if (!*request->command)
        return fail(error, "expected a command after --");
    if (arguments->operand_count == 1)
        steps_free(&run->setup.steps); /* no demonstration */
    if (board->terminal)
        return true;
    fail(error, "%s is not a terminal, so it takes no command; these are:", board->name);
    for (const struct board *const *other = boards; *other; other++)
        if ((*other)->terminal)
            fail_more(error, " %s", (*other)->name);
    return false;
}

static void play_text(struct viewer *viewer, const struct bytes *text)
{
    struct machine *const machine = viewer->machine;
    const size_t page = PAGE_BYTES + text->size / MOST_PAGES;
    for (size_t from = 0, to = 0; !machine->bench.stall; from = to) {
        to = text->size - from > page ? from + page : text->size;
        for (int i = 0; i < UTF8_TAIL && to < text->size && text->data[to] >> 6 == 2; i++)
            to++;
        machine_take_step(machine,
                          &(struct step){STEP_SEND, .data = {text->data + from, to - from}});
        if (to == text->size)
            return;
        panel_apply(&viewer->panel);
        bench_next_frame(&machine->bench);
    }
}

/* Takes a `frames` or a `wait` in parts of at most `most`, between which settings can move. */
static void pass_time(struct viewer *viewer, const struct step *step, uint64_t most)
{
    struct step part = *step;
    for (uint64_t left = step->value; left > 0 && !viewer->machine->bench.stall;
         left -= part.value) {
        part.value = left < most ? left : most;
        machine_take_step(viewer->machine, &part);
        panel_apply(&viewer->panel);
    }
}

static void play_step(struct viewer *viewer, const struct step *step)
{
    if (step->kind == STEP_FRAMES || step->kind == STEP_WAIT)
        pass_time(viewer, step,
                  step->kind == STEP_FRAMES ? 1 : viewer->machine->design.clock_hz / 60);
    else if (step->kind == STEP_SEND && step->data.size > PAGE_BYTES)
        play_text(viewer, &step->data);
    else
        machine_take_step(viewer->machine, step);
    panel_apply(&viewer->panel);
}

static void simulate(struct viewer *viewer)
{
    const struct run_request *const request = viewer->request;
    struct machine *const machine = viewer->machine;
    struct bench *const bench = &machine->bench;

    machine_power_on(machine);
    for (size_t i = 0; i < request->setup.steps.count && !bench->stall; i++)
        play_step(viewer, &request->setup.steps.list[i]);
    if (viewer->session) {
        while (!bench->stall && session_turn(viewer->session))
            panel_apply(&viewer->panel);
        machine_finish(machine, request->frames ? request->frames : 1,
                       request->png && !request->frames);
        return;
    }
    /* It stays for --frames, counted as `run` counts them, or else until it is closed. */
    while (!bench->stall && !machine_settled(machine))
        pass_time(viewer, &(struct step){STEP_FRAMES, .value = 1}, 1);
    const uint64_t frames = request->frames ? request->frames : UINT64_MAX;
    pass_time(viewer, &(struct step){STEP_FRAMES, .value = frames}, 1);
}

static bool show(const struct view_request *request, struct machine *machine, struct error *error)
{
    const struct screen *const screen = &machine->screen;
    struct session session = {0};
    struct viewer viewer = {
        .request = &request->run,
        .machine = machine,
        .window = window_open(screen->aspect > 0 ? screen->aspect : 4.0 / 3, screen->lines, error),
        .session = request->command ? &session : NULL,
        .phosphor = request->phosphor,
    };
    if (!viewer.window)
        return false;
    viewer_begin(&viewer);
    const bool ready = !viewer.session || session_open(&session, machine, request->command, error);
    if (ready)
        simulate(&viewer);
    if (ready && viewer.session)
        session_close(&session);
    viewer_end(&viewer);
    window_close(viewer.window);
    return ready;
}

static enum status view(const struct arguments *arguments, struct error *error)
{
    const double start = seconds_now();
    struct view_request request = {0};
    enum status status = BAD_USE;

    if (parse(&request, arguments, error)) {
        struct machine machine;
        machine_init(&machine, &request.run.setup);
        if (show(&request, &machine, error))
            status = conclude(&machine, &request.run, start, error);
        outputs_discard();
        machine_free(&machine);
    }
    run_request_free(&request.run);
    return status;
}

static const struct command_option options[] = {
    {"phosphor", NULL, "start with scan lines and glow"},
    {"frames", "N", "close N frames after the input has taken effect, or the command has ended"},
    AS_OPTION,
    {"png", "FILE", "write the last frame, as the window closes"},
    {"vcd", "FILE", "write its waves"},
    {"fst", "FILE", "the same, in GTKWave's compact format"},
    SET_OPTION,
    ROM_OPTION,
    FAULT_OPTION,
    JSON_OPTION,
    {0},
};

static const struct example examples[] = {
    {"foretrace view hp98770 --phosphor", "watch the demonstration being drawn"},
    {"foretrace view hp2647 -- bash", "a shell on an HP terminal"},
    {0},
};

const struct command view_command = {
    .name = "view",
    .operands = "BOARD [INPUT...] [-- COMMAND...]",
    .summary = "show the running board in a window, or use it as a terminal",
    .details = "With a COMMAND, the board is its terminal. The window's keys: Alt+P pause, Alt+N "
               "next frame, Alt+arrows settings, Alt+G phosphor, Alt+S save the picture, Alt+W "
               "save the waves, Alt+Q quit.",
    .options = options,
    .examples = examples,
    .run = view,
};
