/* A plane of the 98770A's graphics memory. */
#include "chips/small_chips.h"
#include "test.h"

/* Returns the word as it was. With no bit enabled, WRITE stays high. */
static uint16_t cycle(void **state, uint8_t row, uint8_t column, uint16_t enable, uint16_t word)
{
    (void)TICK(.ce = 1, .ras_n = 1, .cas_n = 1, .write_n = 1, .data = row);
    (void)TICK(.ce = 1, .cas_n = 1, .write_n = 1, .data = column);
    const uint16_t old = TICK(.ce = 1, .write_n = 1, .data = 0x55).stored;
    (void)TICK(.ce = 1, .write_n = enable == 0, .enable = enable, .word_in = word);
    return old;
}

static void each_of_128_rows_by_128_columns_is_its_own_word(void **state)
{
    for (uint16_t at = 0; at < 0x4000; at++)
        cycle(state, at & 127, (uint8_t)(at >> 7), 0xFFFF, (uint16_t)(at * 5));
    for (uint16_t at = 0; at < 0x4000; at++)
        assert_int_equal(cycle(state, at & 127, (uint8_t)(at >> 7), 0, 0), (uint16_t)(at * 5));
}

static void a_write_changes_only_the_enabled_bits(void **state)
{
    cycle(state, 1, 2, 0xFFFF, 0x1234);
    cycle(state, 1, 2, 0x8004, 0xFF00);
    assert_int_equal(cycle(state, 1, 2, 0, 0), 0x9230);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        chip_test(each_of_128_rows_by_128_columns_is_its_own_word),
        chip_test(a_write_changes_only_the_enabled_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
