#include "repair/timing.h"

#include <math.h>

static const char *const level_names[] = {"low", "high"}, *const edge_names[] = {"falls", "rises"};

/* A pin, as far as the trace has been read. */
struct progress {
    double since;   /* it has had its level */
    bool from_edge; /* and was seen to take it */
    double first_edge[2], last_edge[2];
    uint64_t periods[2];
    bool in_step[2]; /* no edge has been hidden since the first */
};

struct pass {
    struct timing *timing;
    const struct trace *trace;
    const struct reference *reference;
    struct findings *findings;
    struct progress pins[CHANNELS_LIMIT];
};

/* Sampling moves a width by up to a sample, and jitter moves each of its edges by one more. */
double timing_slack(const struct trace *trace, const struct reference *reference, double seconds)
{
    return fmax(3 * trace->sample, reference->half) + 1e-6 * CRYSTAL_PPM * seconds;
}

/* With the count of lines or clocks, in which the manuals think. */
static struct quantity in_units(const struct reference *reference, double seconds)
{
    const double halves = seconds / reference->half;
    const bool in_lines = halves > 2 * reference->line;
    struct quantity result;
    snprintf(result.text, sizeof result.text, "%.12s (%.1f %s)", quantity(seconds, "s").text,
             halves / (in_lines ? reference->line : 2), in_lines ? "lines" : "clocks");
    return result;
}

/* ---- Widths */

static void report_width(struct pass *pass, uint32_t index, bool level, double time, double width,
                         double good)
{
    const struct reference *const reference = pass->reference;
    findings_add(pass->findings, index, time, "%s is %s for %s, and should be for %s",
                 reference->channels[index].label, level_names[level],
                 in_units(reference, width).text, in_units(reference, good).text);
}

static void end_whole_stretch(struct pass *pass, uint32_t index, bool level, double width)
{
    const struct reference *const reference = pass->reference;
    struct widths *const widths = &pass->timing->measures[index].at[level];
    widths->shortest = widths->count++ ? fmin(widths->shortest, width) : width;
    widths->longest = fmax(widths->longest, width);
    widths->total += width;

    const double error = reference->half * lengths_error(&reference->channels[index].widths[level],
                                                         width / reference->half, 0);
    if (pass->timing->checked >> index & 1 && reference->channels[index].pulses > 0 &&
        fabs(error) > timing_slack(pass->trace, reference, width))
        report_width(pass, index, level, pass->pins[index].since, width, width - error);
}

/* With an end out of sight, it can only be too long. */
static void end_cut_stretch(struct pass *pass, uint32_t index, bool level, double width,
                            bool never_moves)
{
    const struct reference *const reference = pass->reference;
    const struct channel *const channel = &reference->channels[index];
    const struct progress *const pin = &pass->pins[index];
    struct widths *const widths = &pass->timing->measures[index].at[level];
    widths->longest_cut = fmax(widths->longest_cut, width);

    const double most = reference->half * lengths_most(&channel->widths[level]);
    /* The trace may begin in a reset; and with no line pin, it cannot show a power-on as such. */
    const uint64_t start_up =
        (pass->trace->channels & reference->line_pins) ? 0 : 2 * reference->first_frame;
    const double wake = pin->since == 0 && !never_moves
                            ? reference->half * (double)(start_up + reference->line)
                            : 0;
    const bool can_see =
        pass->timing->checked >> index & 1 ||
        (never_moves &&
         reference->half * fmin(channel->mean[0], channel->mean[1]) > pass->trace->sample);
    if (channel->pulses == 0 || !can_see ||
        width <= most + wake + timing_slack(pass->trace, reference, width))
        return;
    findings_add(pass->findings, index, pin->since, "%s %s %s for %s, and should change within %s",
                 channel->label, never_moves ? "is stuck" : "stays", level_names[level],
                 in_units(reference, width).text, in_units(reference, most).text);
}

/* The stretch ends at an edge, or else where the pin is lost to sight. */
static void end_stretch(struct pass *pass, uint32_t index, const struct walk *walk, bool at_edge)
{
    const struct channel *const channel = &pass->reference->channels[index];
    const struct progress *const pin = &pass->pins[index];
    const bool level = walk->before.levels >> index & 1;
    const double width = walk->now.time - pin->since;

    if (channel->pulses == 0 && channel->mean[level] == 0)
        findings_add(pass->findings, index, pin->since, "%s is %s, and should stay %s",
                     channel->label, level_names[level], level_names[!level]);
    if (at_edge && pin->from_edge)
        end_whole_stretch(pass, index, level, width);
    else
        end_cut_stretch(pass, index, level, width, !at_edge && !pin->from_edge);
}

static void count_edge(struct progress *pin, bool level, double time)
{
    pin->periods[level] = pin->in_step[level] ? pin->periods[level] + 1 : 0;
    pin->first_edge[level] = pin->in_step[level] ? pin->first_edge[level] : time;
    pin->last_edge[level] = time;
    pin->in_step[level] = true;
}

static void measure_widths(struct pass *pass, double from)
{
    const uint32_t pins = pass->timing->checked | pass->timing->too_fast;
    struct walk walk;
    walk_init(&walk, pass->trace, from, pass->trace->end);
    uint32_t seen = walk.now.known;
    for (uint32_t left = pins; left;)
        pass->pins[take_channel(&left)].since = from;

    while (walk_next(&walk)) {
        const uint32_t edges = walk_edges(&walk);
        seen |= walk.now.known;
        for (uint32_t left = pins & (edges | (walk.before.known ^ walk.now.known)); left;) {
            const uint32_t index = take_channel(&left);
            struct progress *const pin = &pass->pins[index];
            if (walk.before.known >> index & 1)
                end_stretch(pass, index, &walk, edges >> index & 1);
            pin->since = walk.now.time;
            pin->from_edge = edges >> index & 1;
            if (pin->from_edge)
                count_edge(pin, walk.now.levels >> index & 1, walk.now.time);
            else
                pin->in_step[0] = pin->in_step[1] = false;
        }
    }
    for (uint32_t left = pins & walk.now.known; left;)
        end_stretch(pass, take_channel(&left), &walk, false);
    for (uint32_t left = pins & ~seen; left;) {
        const uint32_t index = take_channel(&left);
        findings_add(pass->findings, index, from, "%s is never 0 or 1",
                     pass->reference->channels[index].label);
    }
}

/* ---- Means, which show an error of less than the slack of one pulse */

static void check_means(struct pass *pass, uint32_t index)
{
    const struct reference *const reference = pass->reference;
    const struct channel *const channel = &reference->channels[index];
    const struct progress *const pin = &pass->pins[index];
    struct measure *const measure = &pass->timing->measures[index];
    const bool edge = pin->periods[1] >= pin->periods[0];
    const double span = pin->last_edge[edge] - pin->first_edge[edge];
    const double good = reference->half * (channel->mean[0] + channel->mean[1]);

    measure->period = pin->periods[edge] ? span / (double)pin->periods[edge] : 0;
    if (channel->widths[0].count != 1 || channel->widths[1].count != 1)
        return;
    measure->period_right = measure->period > 0 && fabs(span - good * (double)pin->periods[edge]) <=
                                                       timing_slack(pass->trace, reference, span);
    if (measure->period > 0 && !measure->period_right)
        findings_add(pass->findings, index, pin->first_edge[edge],
                     "%s runs at %s, and should at %s: %+.0f ppm", channel->label,
                     quantity(1 / measure->period, "Hz").text, quantity(1 / good, "Hz").text,
                     1e6 * (good / measure->period - 1));

    for (int level = 1; level >= 0; level--) {
        const double count = (double)measure->at[level].count,
                     width = reference->half * channel->mean[level];
        if (count == 0)
            continue;
        const double mean = measure->at[level].total / count;
        const double averaged_out = pass->trace->sample * fmax(0, 2 - 4 / sqrt(count));
        if (fabs(mean - width) >
            fmax(timing_slack(pass->trace, reference, width) - averaged_out, reference->half))
            report_width(pass, index, level, pin->first_edge[level], mean, width);
    }
}

/* ---- Each pin against the line and the frame */

/* Checks each edge against the last one of `anchor`, which has one pulse a line, or a frame. */
static void check_places(struct pass *pass, double from, uint32_t anchor, bool in_frame)
{
    const struct reference *const reference = pass->reference;
    if (anchor == NO_CHANNEL || pass->findings->channels >> anchor & 1)
        return;
    const struct channel *const channels = reference->channels;
    double anchor_time = -1, anchor_place = 0;
    struct walk walk;

    for (walk_init(&walk, pass->trace, from, pass->trace->end); walk_next(&walk);) {
        const uint32_t edges = walk_edges(&walk);
        if (edges >> anchor & 1) {
            anchor_time = walk.now.time;
            anchor_place = (in_frame ? channels[anchor].in_frame
                                     : channels[anchor].in_line)[walk.now.levels >> anchor & 1]
                               .list[0];
        }
        for (uint32_t left = anchor_time < 0 ? 0 : edges & pass->timing->checked; left;) {
            const uint32_t index = take_channel(&left);
            const bool level = walk.now.levels >> index & 1;
            const struct lengths *const places =
                &(in_frame ? channels[index].in_frame : channels[index].in_line)[level];
            const double since = walk.now.time - anchor_time;
            const double error =
                reference->half * lengths_error(places, anchor_place + since / reference->half,
                                                in_frame ? reference->frame : reference->line);
            if (places->count > 0 && fabs(error) > timing_slack(pass->trace, reference, since))
                findings_add(pass->findings, index, walk.now.time, "%s %s %s %s against %s",
                             channels[index].label, edge_names[level],
                             in_units(reference, fabs(error)).text, error > 0 ? "late" : "early",
                             channels[anchor].label);
        }
    }
}

static uint32_t first_of(uint32_t channels)
{
    return channels ? take_channel(&channels) : NO_CHANNEL;
}

void timing_check(struct timing *timing, const struct trace *trace, double from,
                  const struct reference *reference, struct findings *findings)
{
    struct pass pass = {timing, trace, reference, findings};
    *timing = (struct timing){0};
    for (uint32_t left = trace->channels & reference->timing_pins; left;) {
        const uint32_t index = take_channel(&left);
        const struct lengths *const widths = reference->channels[index].widths;
        const double least =
            reference->half * fmin(lengths_least(&widths[0]), lengths_least(&widths[1]));
        *(least < 2 * trace->sample ? &timing->too_fast : &timing->checked) |= UINT32_C(1) << index;
    }

    measure_widths(&pass, from);
    uint32_t steady = 0;
    for (uint32_t left = timing->checked; left;) {
        const uint32_t index = take_channel(&left);
        check_means(&pass, index);
        steady |= (uint32_t)timing->measures[index].period_right << index;
    }

    /* A line pin of the wrong width will still hold a picture. */
    const uint32_t good = timing->checked & ~findings->channels,
                   lines = steady & reference->line_pins;
    timing->line_pin = first_of((lines & good) ? lines & good : lines);
    timing->frame_pin = first_of(reference->frame_pins & good);
    check_places(&pass, from, timing->line_pin, false);
    check_places(&pass, from, timing->frame_pin, true);
}

double timing_wake(const struct trace *trace, const struct reference *reference)
{
    const uint32_t pin = first_of(trace->channels & reference->line_pins);
    const double line = reference->half * reference->line;
    const double start_up = 2 * reference->half * (double)reference->first_frame;
    if (pin == NO_CHANNEL || start_up < 4 * line)
        return 0;

    /* Reset may move the pin. Then it is still for about as long as a good board takes to start. */
    double last_edge = 0;
    struct walk walk;
    for (walk_init(&walk, trace, 0, 4 * start_up); walk_next(&walk) && last_edge < start_up / 2;) {
        if (!(walk_edges(&walk) >> pin & 1))
            continue;
        if (walk.now.time - last_edge > start_up / 2)
            return walk.now.time;
        last_edge = walk.now.time;
    }
    return 0;
}
