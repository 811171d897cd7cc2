/* The TMS3120 line buffer. */
#include "chips/small_chips.h"
#include "test.h"

static uint8_t nibble(uint32_t column)
{
    return (uint8_t)((column * 7 + column / 16) % 16);
}

/* 4.14.3: exactly 80 clocks load a row, and leave its first cell at the output. */
static void load_row(void **state)
{
    for (uint32_t column = 0; column < 80; column++)
        (void)TICK(.ce = 1, .data = nibble(column));
}

static void data_comes_out_80_shifts_later(void **state)
{
    load_row(state);
    for (uint32_t column = 0; column < 200; column++) {
        assert_int_equal(TICK(.data = 15).shifted, nibble(column));
        (void)TICK(.ce = 1, .data = nibble(column + 80));
    }
}

/* 4.14.4 */
static void a_recirculated_row_stands_still_for_15_lines(void **state)
{
    load_row(state);
    for (uint32_t shift = 1; shift <= 15 * 80; shift++)
        assert_int_equal(TICK(.ce = 1, .recirculate = 15, .data = 9).shifted, nibble(shift % 80));
}

static void each_register_has_its_own_recirculate_pin(void **state)
{
    load_row(state);
    for (uint32_t shift = 1; shift < 80; shift++)
        (void)TICK(.ce = 1, .recirculate = 5, .data = 3);
    for (uint32_t column = 0; column < 79; column++)
        assert_int_equal(TICK(.ce = 1, .recirculate = 15).shifted, (nibble(column) & 5) | 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        chip_test(data_comes_out_80_shifts_later),
        chip_test(a_recirculated_row_stands_still_for_15_lines),
        chip_test(each_register_has_its_own_recirculate_pin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
