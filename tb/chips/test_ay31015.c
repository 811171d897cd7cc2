/* The AY-3-1015 UART, in each of its 32 formats. */
#include "chips/ay31015.h"
#include "test.h"

enum { BIT = 16, FORMATS = 32 };

static struct rtl *chip;
static union uart_in in;
static union uart_out out;

static void tick(union uart_in pins)
{
    out.word = ay31015_rtl.tick(chip, pins.word);
}

/* Between baud clocks come a clock with neither, and one that is not enabled. */
static void baud_clocks(uint32_t count)
{
    for (; count > 0; count--) {
        union uart_in pins = in;
        tick(pins);
        pins.rcp = 1;
        pins.tcp = 1;
        pins.ce = 0;
        tick(pins);
        pins.ce = 1;
        tick(pins);
    }
}

#define PULSE(pin, level) (in.pin = level, tick(in), in.pin = !level, tick(in))

static int fit_chip(void **state)
{
    (void)state;
    chip = ay31015_rtl.create(0);
    in = (union uart_in){.ce = 1, .cs = 1, .np = 1, .nb = 3, .si = 1, .rdav_n = 1, .ds_n = 1};
    PULSE(xr, 1);
    return 0;
}

static int remove_chip(void **state)
{
    (void)state;
    ay31015_rtl.destroy(chip);
    return 0;
}

static void choose_format(uint32_t format)
{
    in.nb = format & 3;
    in.np = format >> 2 & 1;
    in.eps = format >> 3 & 1;
    in.tsb = format >> 4 & 1;
}

static uint32_t data_bits(void)
{
    return 5U + in.nb;
}

static uint32_t stop_place(void)
{
    return 1 + data_bits() + !in.np;
}

/* The line's level in each bit time, from the start bit in bit 0. */
static uint32_t frame_of(uint32_t byte)
{
    const uint32_t data = byte % (1U << data_bits());
    const uint32_t parity = (uint32_t)(__builtin_popcount(data) + !in.eps) % 2;
    return data << 1 | parity << (1 + data_bits()) | UINT32_MAX << stop_place();
}

/* Up to the end of the first stop bit, with bits of `percent` of the right length. */
static void feed(uint32_t frame, uint32_t percent)
{
    for (uint32_t at = 0; at * 100 < (stop_place() + 1) * BIT * percent; at++) {
        in.si = frame >> (at * 100 / (BIT * percent)) & 1;
        baud_clocks(1);
    }
}

static void load(uint8_t byte)
{
    in.db = byte;
    PULSE(ds_n, 0);
    in.db = 0;
}

static void every_byte_is_sent_in_every_format(void **state)
{
    (void)state;
    for (uint32_t trial = 0; trial < FORMATS * 256; trial++) {
        choose_format(trial / 256);
        const uint32_t stop = !in.tsb ? BIT : data_bits() == 5 ? BIT * 3 / 2 : 2 * BIT;
        load((uint8_t)trial);
        assert_true(!out.tbmt && out.eoc && out.so);
        for (uint32_t at = 0; at < stop_place() * BIT + stop; at++) {
            baud_clocks(1);
            assert_int_equal(out.so, frame_of(trial) >> at / BIT & 1);
            assert_true(out.tbmt && !out.eoc);
        }
        baud_clocks(1);
        assert_true(out.eoc && out.so);
    }
}

static void every_byte_is_received_in_every_format(void **state)
{
    (void)state;
    for (uint32_t trial = 0; trial < FORMATS * 256; trial++) {
        choose_format(trial / 256);
        const bool spoiled = !in.np && trial % 3 == 0;
        feed(frame_of(trial) ^ (uint32_t)spoiled << (stop_place() - 1), 100);
        assert_int_equal(out.rd, trial % (1U << data_bits()));
        assert_int_equal(out.pe, spoiled);
        assert_true(out.dav && !out.fe && !out.overrun);
        PULSE(rdav_n, 0);
        assert_false(out.dav);
    }
}

static void a_buffered_byte_follows_with_no_gap(void **state)
{
    (void)state;
    load(0xFF);
    baud_clocks(1);
    load(0xFF);
    baud_clocks(10 * BIT - 1);
    assert_true(out.so && !out.tbmt);
    baud_clocks(1);
    assert_true(!out.so && out.tbmt);
}

static void nothing_is_sent_until_the_strobe_ends(void **state)
{
    (void)state;
    in.ds_n = 0;
    baud_clocks(3);
    assert_true(out.so && out.eoc);
    in.ds_n = 1;
    baud_clocks(1);
    assert_false(out.so);
}

static void dav_follows_the_data_by_one_baud_clock(void **state)
{
    (void)state;
    in.si = 0;
    baud_clocks(BIT);
    in.si = 1;
    baud_clocks(8 * BIT + BIT / 2);
    assert_int_equal(out.rd, 0);
    baud_clocks(1);
    assert_true(out.rd == 0xFF && !out.dav);
    baud_clocks(1);
    assert_true(out.dav);
}

static void a_rate_may_be_four_percent_out_but_not_eight(void **state)
{
    (void)state;
    static const uint32_t percents[] = {92, 96, 104, 108};
    for (uint32_t i = 0; i < 4; i++) {
        feed(frame_of(0x55), percents[i]);
        baud_clocks(2 * BIT);
        assert_int_equal(out.rd == 0x55 && !out.fe, i == 1 || i == 2);
    }
}

static void half_a_start_bit_is_ignored(void **state)
{
    (void)state;
    for (uint32_t length = BIT / 2; length <= BIT / 2 + 1; length++) {
        in.si = 0;
        baud_clocks(length);
        in.si = 1;
        baud_clocks(12 * BIT);
        assert_int_equal(out.dav, length > BIT / 2);
    }
}

static void a_break_is_one_null_with_a_framing_error(void **state)
{
    (void)state;
    feed(0, 100);
    assert_true(out.dav && out.fe && out.rd == 0);
    PULSE(rdav_n, 0);
    baud_clocks(30 * BIT);
    assert_false(out.dav);
}

static void an_unread_byte_is_overrun(void **state)
{
    (void)state;
    feed(frame_of('a'), 100);
    feed(frame_of('b'), 100);
    assert_true(out.overrun && out.rd == 'b');
}

static void the_control_register_holds_through_a_reset_that_clears_the_rest(void **state)
{
    (void)state;
    feed(frame_of('a'), 100);
    load(0);
    baud_clocks(1);
    load(0);
    in.cs = 0;
    in.nb = 0;
    PULSE(xr, 1);
    assert_int_equal(out.word, ((union uart_out){.so = 1, .tbmt = 1, .eoc = 1}).word);
    feed(UINT32_MAX << 1, 100);
    baud_clocks(3 * BIT);
    assert_int_equal(out.rd, 0xFF);
}

#define uart_test(test) cmocka_unit_test_setup_teardown(test, fit_chip, remove_chip)

int main(void)
{
    const struct CMUnitTest tests[] = {
        uart_test(every_byte_is_sent_in_every_format),
        uart_test(every_byte_is_received_in_every_format),
        uart_test(a_buffered_byte_follows_with_no_gap),
        uart_test(nothing_is_sent_until_the_strobe_ends),
        uart_test(dav_follows_the_data_by_one_baud_clock),
        uart_test(a_rate_may_be_four_percent_out_but_not_eight),
        uart_test(half_a_start_bit_is_ignored),
        uart_test(a_break_is_one_null_with_a_framing_error),
        uart_test(an_unread_byte_is_overrun),
        uart_test(the_control_register_holds_through_a_reset_that_clears_the_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
