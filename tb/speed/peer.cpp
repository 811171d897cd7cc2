// The loop that most projects use, round a board's own top module: two evaluations a clock, a pixel
// stored, and nothing checked. It is built for Verilator, or with CXXRTL for Yosys's simulator.
//
// Usage: peer FOLDER, which holds a recording: see tb/icarus/record.c.
// Prints the clocks, the seconds that they took, and a hash of the last pixels.
#include <chrono>
#include <cinttypes>
#include <cstdio>
#include <string>
#include <vector>

#ifndef STRAPS
#define STRAPS(PIN)
#endif

#ifdef CXXRTL
#include "board.cc"

static cxxrtl_design::p_board top;
static cxxrtl::debug_items ports;

#define PORT(name)                                                                                 \
    (*[] {                                                                                         \
        static cxxrtl::chunk_t *const chunk =                                                      \
            ports[#name].next ? ports[#name].next : ports[#name].curr;                             \
        return chunk;                                                                              \
    }())
#define EVALUATE top.step
#else
#include "Vboard.h"

static Vboard top;

#define PORT(name) top.name
#define EVALUATE   top.eval
#endif

#define APPLY(name, bits, meaning) PORT(name) = word & ((UINT64_C(1) << bits) - 1), word >>= bits;
#define TIE(name, bits, meaning)                                                                   \
    if (fscanf(file, " straps[%*d+:32] = %" SCNd64 ";", &word) == 1)                               \
    APPLY(name, bits, meaning)
#define EXPANDED_PORT(name) PORT(name)

struct Stretch {
    uint64_t clocks, inputs;
};

static FILE *open(const std::string &path)
{
    FILE *const file = fopen(path.c_str(), "r");
    if (!file) {
        perror(path.c_str());
        exit(2);
    }
    return file;
}

static void tie_straps(const std::string &folder)
{
    FILE *const file = open(folder + "/setup.vh");
    [[maybe_unused]] int64_t word = 0;
    STRAPS(TIE)
    fclose(file);
}

static std::vector<Stretch> read_inputs(const std::string &folder)
{
    FILE *const file = open(folder + "/inputs.txt");
    std::vector<Stretch> stretches;
    for (Stretch next; fscanf(file, "%" SCNu64 " %" SCNx64, &next.clocks, &next.inputs) == 2;)
        stretches.push_back(next);
    fclose(file);
    return stretches;
}

int main(int argc, char *argv[])
{
    if (argc != 2)
        return 2;
#ifdef CXXRTL
    top.debug_info(ports);
#endif
    tie_straps(argv[1]);
    const std::vector<Stretch> stretches = read_inputs(argv[1]);

    static uint8_t pixels[1 << 19];
    uint64_t clock = 0;
    const auto start = std::chrono::steady_clock::now();
    for (const Stretch &stretch : stretches) {
        uint64_t word = stretch.inputs;
        INPUTS(APPLY)
        for (const uint64_t end = clock + stretch.clocks; clock < end; clock++) {
            PORT(clk) = 0;
            EVALUATE();
            pixels[clock % sizeof pixels] = static_cast<uint8_t>(EXPANDED_PORT(VIDEO));
            PORT(clk) = 1;
            EVALUATE();
        }
    }
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;

    uint32_t hash = 0;
    for (const uint8_t pixel : pixels)
        hash = hash * 31 + pixel;
    printf("%" PRIu64 " %f %" PRIx32 "\n", clock, seconds.count(), hash);
}
