/* A PROM, filled as synthesis fills it. */
#include "chips/small_chips.h"
#include "test.h"

/* U66's outputs as section 4.10 describes them, through the $readmemh that synthesis uses. */
static void it_looks_up_its_file_with_no_clock(void **state)
{
    for (uint8_t h = 0; h < 104; h++) {
        const int drive = h >= 23 && h <= 79;
        const int char3_or_4 = h == 3 || h == 4;
        const int shift_enable = h < 78 || h >= 102;
        assert_int_equal(TICK(.data = h).looked_up,
                         drive | char3_or_4 << 1 | shift_enable << 2 | (h != 102) << 3);
    }
    assert_int_equal(TICK(.data = 255).looked_up, 15);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        chip_test(it_looks_up_its_file_with_no_clock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
