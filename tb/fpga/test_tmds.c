/* The DVI link on its four wires, against Digital Visual Interface 1.0, sections 3.2 and 3.3. */
#include "fpga/tmds_link.h"
#include "support/rig.h"

#include <stdlib.h>

#include "test.h"

enum { BLUE, GREEN, RED, CLOCK, LANES };
enum { LATENCY = 8 }; /* fast clocks from the one that takes a pixel to its first two bits */
enum { PIXELS = 50000 };

/* Bit 0 of a symbol is the first on the wire. */
struct symbols {
    uint32_t lane[LANES];
};

static union tmds_in sent[PIXELS];
static struct symbols received[PIXELS];

/* Resets a new link in blanking, and fills `received` from the first `count` of `sent`. */
static void transmit(int count)
{
    struct rtl *const link = tmds_link_rtl.create(0);
    for (int clock = -40; clock < 0; clock++)
        (void)tmds_link_rtl.tick(link, (union tmds_in){.reset = clock < -20}.word);

    for (int clock = 0; clock < 5 * count + LATENCY; clock++) {
        const uint64_t in = clock < 5 * count ? sent[clock / 5].word : 0;
        const union tmds_out out = {.word = tmds_link_rtl.tick(link, in)};
        if (clock < LATENCY)
            continue;
        uint32_t *const symbol = received[(clock - LATENCY) / 5].lane;
        for (int lane = 0; lane < LANES; lane++) {
            const uint32_t first = out.first >> lane & 1, second = out.second >> lane & 1;
            symbol[lane] = symbol[lane] >> 2 | first << 8 | second << 9;
        }
    }
    tmds_link_rtl.destroy(link);
}

/* Lines of noise, about 500 pixels long, with one pixel of blanking between them. */
static void transmit_noise(void)
{
    uint64_t seed = 1;
    for (int i = 0; i < PIXELS; i++) {
        sent[i] = (union tmds_in){.de = random_below(&seed, 500) != 0};
        sent[i].colour = random_below(&seed, 1 << 24) & 0xFFFFFF;
    }
    transmit(PIXELS);
}

static uint8_t byte_sent(int pixel, int lane)
{
    return (uint8_t)(sent[pixel].colour >> 8 * lane);
}

static int ones_less_zeros(uint32_t bits, int width)
{
    return 2 * __builtin_popcount(bits) - width;
}

static uint8_t decode(uint32_t symbol)
{
    const uint32_t chain = symbol & 0x200 ? ~symbol : symbol;
    return (uint8_t)(chain ^ chain << 1 ^ (symbol & 0x100 ? 0 : 0xFE));
}

/* The specification's flow chart. `disparity` is what has been on the wire since blanking. */
static uint32_t encode(uint8_t data, int disparity)
{
    const int ones = __builtin_popcount(data);
    const bool by_xnor = ones > 4 || (ones == 4 && !(data & 1));
    uint32_t chain = data & 1;
    for (int i = 1; i < 8; i++)
        chain |= ((chain >> (i - 1) ^ (uint32_t)data >> i ^ by_xnor) & 1) << i;

    const int excess = ones_less_zeros(chain, 8);
    const bool invert = disparity == 0 || excess == 0 ? by_xnor : (disparity > 0) == (excess > 0);
    return (invert ? chain ^ 0x2FF : chain) | (by_xnor ? 0 : 0x100);
}

static void every_value_decodes_back_on_its_own_channel(void **state)
{
    (void)state;
    for (uint32_t i = 0; i < 256; i++)
        sent[i] = (union tmds_in){.de = 1, .colour = (i * 0x010101 ^ 0x5AC300) & 0xFFFFFF};
    transmit(256);
    for (int i = 0; i < 256; i++)
        for (int lane = BLUE; lane <= RED; lane++)
            assert_int_equal(decode(received[i].lane[lane]), byte_sent(i, lane));
}

static void blanking_sends_the_syncs_as_tokens_on_blue_with_bit_0_first(void **state)
{
    (void)state;
    static const char *const on_the_wire[] = {"0010101011", "1101010100", "0010101010",
                                              "1101010101"};
    for (uint32_t i = 0; i < 4; i++)
        sent[i] = (union tmds_in){.colour = 0x123456, .hsync = i & 1, .vsync = i >> 1 & 1};
    transmit(4);
    for (int i = 0; i < 4; i++)
        for (int lane = BLUE; lane <= RED; lane++)
            for (int bit = 0; bit < 10; bit++)
                assert_int_equal(received[i].lane[lane] >> bit & 1,
                                 on_the_wire[lane == BLUE ? i : 0][bit] == '1');
}

static void symbols_are_the_specified_ones_and_disparity_stays_bounded(void **state)
{
    (void)state;
    transmit_noise();
    for (int lane = BLUE; lane <= RED; lane++)
        for (int i = 0, disparity = 0; i < PIXELS; i++) {
            const uint32_t symbol = received[i].lane[lane];
            if (sent[i].de)
                assert_int_equal(symbol, encode(byte_sent(i, lane), disparity));
            disparity = sent[i].de ? disparity + ones_less_zeros(symbol, 10) : 0;
            assert_in_range(abs(disparity), 0, 8);
        }
}

static void the_clock_is_high_for_the_first_half_of_each_symbol(void **state)
{
    (void)state;
    transmit_noise();
    for (int i = 0; i < PIXELS; i++)
        assert_int_equal(received[i].lane[CLOCK], 0x01F);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_value_decodes_back_on_its_own_channel),
        cmocka_unit_test(blanking_sends_the_syncs_as_tokens_on_blue_with_bit_0_first),
        cmocka_unit_test(symbols_are_the_specified_ones_and_disparity_stays_bounded),
        cmocka_unit_test(the_clock_is_high_for_the_first_half_of_each_symbol),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
