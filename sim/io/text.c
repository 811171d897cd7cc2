#include "io/text.h"

#include "io/ascii.h"
#include "io/encoding.h"
#include "io/utf8.h"

#include <string.h>

/* CP/M fills a file's last record with them, and an editor may since have ended their line. */
static void drop_final_ctrl_z(struct bytes *text)
{
    size_t end = text->size;
    while (end > 0 && (text->data[end - 1] == '\r' || text->data[end - 1] == '\n'))
        end--;
    size_t start = end;
    while (start > 0 && text->data[start - 1] == ASCII_SUB)
        start--;
    memmove(text->data + start, text->data + end, text->size - end + 1);
    text->size -= end - start;
}

struct bytes text_as_utf8(const struct bytes *file)
{
    const struct encoding encoding = encoding_of(file->data, file->size);
    struct bytes text = {0};
    encoding_convert(encoding, file->data + encoding.mark, file->size - encoding.mark, false,
                     &text);
    drop_final_ctrl_z(&text);
    return text;
}

void text_decode(struct bytes *text)
{
    struct bytes file = *text;
    *text = text_as_utf8(&file);
    bytes_free(&file);
    if (!memchr(text->data, '\n', text->size))
        for (size_t at = 0; at < text->size; at++)
            if (text->data[at] == '\r')
                text->data[at] = '\n';
}

char *lines_next(struct lines *lines)
{
    char *const line = lines->rest, *const end = line + strcspn(line, "\r\n");
    if (*line == '\0')
        return NULL;
    /* A CRLF that was converted again is CR CR LF. */
    const size_t returns = end[0] != '\r' ? 0 : end[1] == '\r' && end[2] == '\n' ? 2 : 1;
    lines->rest = end + returns + (end[returns] == '\n');
    *end = '\0';
    lines->number++;
    return line;
}

/* What is pasted from a page on the web may have no-break spaces. */
static size_t blank_length(const char *text)
{
    if (*text != '\0' && strchr(" \t\r\f\v", *text))
        return 1;
    return strncmp(text, "\xC2\xA0", 2) == 0 ? 2 : 0;
}

char *skip_blanks(char *text)
{
    while (blank_length(text) > 0)
        text += blank_length(text);
    return text;
}

char *next_word(char **rest)
{
    char *const word = skip_blanks(*rest), *end = word;
    while (*end != '\0' && blank_length(end) == 0)
        end++;
    *rest = end + blank_length(end);
    *end = '\0';
    return *word ? word : NULL;
}

void strip_comment(char *line, const char *mark)
{
    char *const comment = strstr(line, mark);
    if (comment)
        *comment = '\0';
}

bool text_has_nul(const struct bytes *text)
{
    return memchr(text->data, 0, text->size) != NULL;
}

char *text_as_valid_utf8(const char *text)
{
    struct bytes valid = {0};
    bytes_append(&valid, "", 0);
    for (const uint8_t *at = (const uint8_t *)text, *const end = at + strlen(text); at < end;) {
        const size_t length = utf8_length(at, end);
        if (length > 0)
            bytes_append(&valid, at, length);
        else
            utf8_push(&valid, REPLACEMENT_CHARACTER);
        at += length > 0 ? length : 1;
    }
    return (char *)valid.data;
}
