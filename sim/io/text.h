/* Text as people save it. */
#ifndef IO_TEXT_H
#define IO_TEXT_H

#include "io/memory.h"

#include <stdbool.h>

/* A copy with UTF-16 and UTF-32 made into UTF-8, and no byte order mark or final Ctrl-Z. */
struct bytes text_as_utf8(const struct bytes *file);

/* The same in place; and in a file with no LF, each CR becomes one. */
void text_decode(struct bytes *text);

/* Walks decoded text, cutting it up in place. Start with `.rest` at the text. */
struct lines {
    char *rest;
    uint32_t number; /* of the line last returned, from 1 */
};

/* The next line, without its end, be that LF, CR or both; NULL after the last. */
char *lines_next(struct lines *lines);

char *skip_blanks(char *text);

/* Cuts the next blank-separated word off `*rest`; NULL if there is none. */
char *next_word(char **rest);

/* Ends the line where `mark` first stands. */
void strip_comment(char *line, const char *mark);

bool text_has_nul(const struct bytes *text);

/* A copy to free, with U+FFFD for each byte that is no part of a UTF-8 character. */
char *text_as_valid_utf8(const char *text);

#endif
