/* The one-shot, in its three forms. */
#include "chips/small_chips.h"
#include "test.h"

struct pulses {
    uint64_t plain, retriggered, prompt;
};

/* Tick n has bit n of `triggers`; the result has the outputs in the same form. */
static struct pulses response(void **state, uint64_t triggers)
{
    struct pulses pulses = {0};
    for (int tick = 0; tick < 64; tick++) {
        const union chips_out out = TICK(.ce = 1, .trigger = triggers >> tick & 1);
        pulses.plain |= (uint64_t)out.pulse << tick;
        pulses.retriggered |= (uint64_t)out.retriggered_pulse << tick;
        pulses.prompt |= (uint64_t)out.prompt_pulse << tick;
        (void)TICK(.trigger = 1); /* not a tick, so it must not count */
    }
    return pulses;
}

static void a_pulse_lasts_its_ticks(void **state)
{
    assert_int_equal(response(state, 0x10).plain, 0xFFFF0);
}

static void it_does_not_retrigger(void **state)
{
    assert_int_equal(response(state, 0x14501).plain, 0xFFFF);
}

static void a_held_trigger_fires_once(void **state)
{
    assert_int_equal(response(state, UINT64_MAX).plain, 0xFFFF);
}

static void it_fires_again_once_it_has_ended(void **state)
{
    assert_int_equal(response(state, 0x20001).plain, 0x1FFFEFFFF);
}

static void the_retriggerable_form_runs_from_the_last_edge(void **state)
{
    assert_int_equal(response(state, 0x10).retriggered, 0xFFFF0);
    assert_int_equal(response(state, 0x4501).retriggered, 0x3FFFFFFF);
    assert_int_equal(response(state, 0x10001).retriggered, 0xFFFFFFFF); /* just in time */
    assert_int_equal(response(state, 0x20001).retriggered, 0x1FFFEFFFF);
    assert_int_equal(response(state, UINT64_MAX).retriggered, 0xFFFF);
}

/* Its trigger is high through reset, and that must not fire it. */
static void the_prompt_form_follows_another_with_no_gap(void **state)
{
    assert_int_equal(response(state, 0x10).prompt, 0xFF00000);
}

static void reset_ends_the_pulse(void **state)
{
    assert_true(TICK(.ce = 1, .trigger = 1).pulse);
    assert_false(TICK(.reset = 1).pulse);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        chip_test(a_pulse_lasts_its_ticks),
        chip_test(it_does_not_retrigger),
        chip_test(a_held_trigger_fires_once),
        chip_test(it_fires_again_once_it_has_ended),
        chip_test(the_retriggerable_form_runs_from_the_last_edge),
        chip_test(the_prompt_form_follows_another_with_no_gap),
        chip_test(reset_ends_the_pulse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
