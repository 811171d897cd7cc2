/* The power-on reset and the mean of two half pixels, which only the FPGA boards' tops use. */
#include "fpga/fpga_glue.h"
#include "test.h"

static union glue_out tick(struct rtl *rtl, union glue_in in)
{
    return (union glue_out){.word = fpga_glue_rtl.tick(rtl, in.word)};
}

static void reset_ends_1024_clocks_after_go_and_returns_without_it(void **state)
{
    (void)state;
    enum { SYNCHRONISER = 2 };
    struct rtl *const rtl = fpga_glue_rtl.create(1);
    for (int life = 0; life < 2; life++) {
        for (int clock = 0; clock < 2000; clock++)
            assert_int_equal(tick(rtl, (union glue_in){0}).reset, !life || clock >= SYNCHRONISER);
        for (int clock = 1; clock < 5000; clock++)
            assert_int_equal(tick(rtl, (union glue_in){.go = 1}).reset,
                             clock < 1024 + SYNCHRONISER);
    }
    fpga_glue_rtl.destroy(rtl);
}

static void each_gun_gets_its_own_mean_rounded_up(void **state)
{
    (void)state;
    struct rtl *const rtl = fpga_glue_rtl.create(0);
    for (uint32_t gun = 0; gun < 12; gun += 4) {
        for (uint32_t both = 0; both < 256; both++) {
            const uint32_t early = both / 16, late = both % 16;
            const union glue_in in = {.early = early << gun & 0xFFF, .late = late << gun & 0xFFF};
            assert_int_equal(tick(rtl, in).mean, (early + late + 1) / 2 << gun);
        }
    }
    fpga_glue_rtl.destroy(rtl);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_ends_1024_clocks_after_go_and_returns_without_it),
        cmocka_unit_test(each_gun_gets_its_own_mean_rounded_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
