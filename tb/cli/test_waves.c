/* Dumps: their span, time scale and signals. */
#include "support/shell.h"
#include "support/vcd.h"
#include "test.h"

static const double dot = 1e12 / 21340000; /* picoseconds */

static void assert_time(uint64_t picoseconds, double dots)
{
    assert_in_range(picoseconds, (uint64_t)(dots * dot) - 1, (uint64_t)(dots * dot) + 2);
}

static void assert_span(const char *arguments, double from_dots, double dots)
{
    shell(0, "foretrace run hp2647 --vcd a.vcd %s", arguments);
    struct wave hdr = vcd_wave("a.vcd", "TOP.bench.hdr");
    assert_time(hdr.end - hdr.times[0], dots);
    assert_time(hdr.times[0] + 10, from_dots + 10 / dot);
    wave_free(&hdr);
}

static void the_span_is_the_last_frame_or_what_is_asked(void **state)
{
    (void)state;
    enum { FRAME_0 = 45046, LINE = 936, FRAME = 380 * LINE };
    assert_span("--frames 8", FRAME_0 + 8 * FRAME, FRAME);
    assert_span("--to 350us", 0, 7469);
    assert_span("--from 2ms --to 2.1ms --frames 8", 42680, 2134);
    assert_span("--from frame:3,line:14 --to frame:3,line:16", FRAME_0 + 3 * FRAME + 14 * LINE,
                2 * LINE);
    assert_span("--from frame:2,line:370", FRAME_0 + 2 * FRAME + 370 * LINE, 10 * LINE + 1);
    assert_span("--at 201,41", FRAME_0 + FRAME + 20 * LINE + 100 - 256, 512);
}

/* The replay crosses several clips, with the graphics input changing on most clocks. */
static void the_waves_are_the_run_on_a_true_time_scale_with_half_dots(void **state)
{
    (void)state;
    shell(0, "foretrace run hp2647 --png page.png && printf 'WAVY' > page.txt && "
             "foretrace run hp2647 page.png page.txt --vcd a.vcd && head a.vcd");
    assert_has(shell_out(), "$timescale 1ps $end");
    struct wave hdr = vcd_wave("a.vcd", "TOP.bench.hdr");
    struct wave video = vcd_wave("a.vcd", "TOP.bench.video");
    struct wave expected = vcd_wave("a.vcd", "TOP.bench.video_expected");
    assert_int_equal(hdr.count, 1 + 2 * 380);
    assert_time(hdr.times[2] - hdr.times[1], 57 * 9);
    assert_time(hdr.times[759] - hdr.times[1], 379 * 936);

    size_t on_half_dots = 0;
    assert_true(video.count > 10000);
    assert_int_equal(video.count, expected.count);
    assert_memory_equal(video.times, expected.times, video.count * sizeof *video.times);
    for (size_t i = 0; i < video.count; i++)
        on_half_dots += (uint64_t)((double)video.times[i] * 2 / dot + 0.5) % 2;
    assert_true(on_half_dots > 10);
    wave_free(&hdr);
    wave_free(&video);
    wave_free(&expected);
}

static void u44_changes_only_at_its_real_clocks_rising_edges(void **state)
{
    (void)state;
    shell(
        0,
        "printf 'HVZHSX' | foretrace run hp2647 - --vcd a.vcd --from frame:1 --to frame:1,line:15");
    struct wave clock = vcd_wave("a.vcd", "TOP.bench.u44_clock");
    struct wave serial = vcd_wave("a.vcd", "TOP.bench.u44_serial");
    size_t edge = 0;
    assert_true(serial.count > 100);
    for (size_t i = 1; i < serial.count; i++) {
        while (clock.times[edge] < serial.times[i])
            edge++;
        assert_int_equal(clock.times[edge], serial.times[i]);
        assert_true(clock.levels[edge]);
    }
    wave_free(&clock);
    wave_free(&serial);
}

static void fst_has_the_same_changes_as_vcd(void **state)
{
    (void)state;
    shell(0, "for kind in vcd fst; do foretrace run hp2647 --$kind a.$kind --to 3ms || exit; done; "
             "fst2vcd a.fst > b.vcd");
    struct wave direct = vcd_wave("a.vcd", "TOP.bench.hdr");
    struct wave converted = vcd_wave("b.vcd", "TOP.bench.hdr");
    assert_true(direct.count > 30);
    assert_int_equal(direct.count, converted.count);
    assert_memory_equal(direct.times, converted.times, direct.count * sizeof *direct.times);
    wave_free(&direct);
    wave_free(&converted);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(the_span_is_the_last_frame_or_what_is_asked),
        scratch_test(the_waves_are_the_run_on_a_true_time_scale_with_half_dots),
        scratch_test(u44_changes_only_at_its_real_clocks_rising_edges),
        scratch_test(fst_has_the_same_changes_as_vcd),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
