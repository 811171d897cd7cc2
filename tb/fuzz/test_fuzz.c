/* The fuzz targets, briefly: on each seed as it is, and then on a fixed run of damaged copies. */
#include "fuzz/fuzz.h"

#include "support/rig.h"
#include "support/shell.h"

#include <stdlib.h>
#include <unistd.h>

#include "test.h"

enum { SEEDS_LIMIT = 128, MOST_EDITS = 4, LONGEST_SPLICE = 24 };

struct trial {
    const char *seeds; /* the variable that lists them */
    fuzz_target *target;
    uint32_t rounds;
};

/* A failed assertion or a sanitizer ends the program, so the input is saved before it is tried. */
static bool try_input(const struct trial *trial, const struct bytes *input, FILE *last)
{
    assert_int_equal(pwrite(fileno(last), input->data, input->size, 0), input->size);
    assert_int_equal(ftruncate(fileno(last), (off_t)input->size), 0);
    return trial->target(input);
}

/* Replaces up to three bytes with a random one, or with a piece of `donor`. */
static struct bytes edited(const struct bytes *input, const struct bytes *donor, uint64_t *random)
{
    const size_t at = random_below(random, (uint32_t)input->size + 1);
    const size_t from = random_below(random, (uint32_t)donor->size + 1);
    const size_t cut = random_below(random, 4), length = random_below(random, LONGEST_SPLICE);
    struct bytes result = {0};
    bytes_append(&result, input->data, at);
    if (random_below(random, 3) == 0)
        bytes_push(&result, (uint8_t)random_below(random, 256));
    else
        bytes_append(&result, donor->data + from,
                     from + length < donor->size ? length : donor->size - from);
    if (at + cut < input->size)
        bytes_append(&result, input->data + at + cut, input->size - at - cut);
    return result;
}

static uint32_t read_seeds(const char *variable, struct bytes seeds[SEEDS_LIMIT])
{
    assert_non_null(getenv(variable));
    char *const paths = format_string("%s", getenv(variable));
    uint32_t count = 0;
    for (const char *name = strtok(paths, " "); name; name = strtok(NULL, " ")) {
        char *const path = format_string("%s/%s", getenv("SOURCE"), name);
        assert_true(count < SEEDS_LIMIT);
        seeds[count++] = read_file(path);
        free(path);
    }
    free(paths);
    return count;
}

static void run_trial(void **state)
{
    const struct trial *const trial = *state;
    struct bytes seeds[SEEDS_LIMIT];
    const uint32_t count = read_seeds(trial->seeds, seeds);
    FILE *const last = allocated(fopen("last-input", "wb"));
    uint64_t random = 1;
    uint32_t taken = 0;

    for (uint32_t i = 0; i < count; i++)
        try_input(trial, &seeds[i], last);
    for (uint32_t round = 0; round < trial->rounds; round++) {
        const struct bytes *const seed = &seeds[random_below(&random, count)];
        struct bytes input = edited(seed, &seeds[random_below(&random, count)], &random);
        for (uint32_t edits = random_below(&random, MOST_EDITS); edits > 0; edits--) {
            struct bytes before = input;
            input = edited(&before, &seeds[random_below(&random, count)], &random);
            bytes_free(&before);
        }
        taken += try_input(trial, &input, last);
        bytes_free(&input);
    }
    /* Or the rounds would say nothing of what lies past a parser's first check. */
    assert_true(taken > trial->rounds / 50);

    fclose(last);
    for (uint32_t i = 0; i < count; i++)
        bytes_free(&seeds[i]);
}

#define TRIAL(name, rounds)                                                                        \
    {                                                                                              \
        "damaged_" #name "_input_is_read_or_refused", run_trial, enter_scratch, NULL,              \
            &(struct trial)                                                                        \
        {                                                                                          \
            "SEEDS_" #name, fuzz_##name, rounds                                                    \
        }                                                                                          \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        TRIAL(capture, 2000), TRIAL(hpgl, 200),     TRIAL(rom, 1000),
        TRIAL(script, 3000),  TRIAL(terminal, 500),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
