#include "boards/board.h"

#include "io/lookup.h"

/* The build defines BOARDS as BOARD(name) for each board that has a pin list. */
#define BOARD(name) extern const struct board name##_board;
BOARDS
#undef BOARD

#define BOARD(name) &name##_board,
const struct board *const boards[] = {BOARDS NULL};

const struct board *board_find(const char *name, struct error *error)
{
    struct lookup lookup = {name};
    for (const struct board *const *board = boards; *board; board++)
        if (lookup_is(&lookup, (*board)->name))
            return *board;
    lookup_fail(&lookup, "board", error);
    return NULL;
}
