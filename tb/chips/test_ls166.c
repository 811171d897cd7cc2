/* The 74LS166 shift register. */
#include "chips/small_chips.h"
#include "test.h"

static void every_byte_leaves_from_h_down_to_a_and_the_serial_input_follows(void **state)
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t seen = TICK(.ce = 1, .data = byte & 255).qh;
        for (uint32_t shift = 1; shift < 10; shift++)
            seen = seen << 1 | TICK(.ce = 1, .load_n = 1, .serial_in = shift == 1).qh;
        assert_int_equal(seen, byte << 2 | 2);
    }
}

static void an_inhibited_edge_neither_shifts_nor_loads(void **state)
{
    assert_true(TICK(.ce = 1, .data = 0x80).qh);
    assert_true(TICK(.ce = 1, .inhibit = 1, .load_n = 1).qh);
    assert_true(TICK(.ce = 1, .inhibit = 1, .data = 0).qh);
    assert_true(TICK(.load_n = 1).qh);
    assert_false(TICK(.ce = 1, .load_n = 1).qh);
}

static void clear_empties_every_stage(void **state)
{
    assert_true(TICK(.ce = 1, .data = 0xFF).qh);
    assert_false(TICK(.reset = 1, .data = 0xFF).qh);
    for (int shift = 0; shift < 7; shift++)
        assert_false(TICK(.ce = 1, .load_n = 1, .serial_in = 1).qh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        chip_test(every_byte_leaves_from_h_down_to_a_and_the_serial_input_follows),
        chip_test(an_inhibited_edge_neither_shifts_nor_loads),
        chip_test(clear_empties_every_stage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
