#include "mutate/verilog.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define OPENERS "( [ {"
#define CLOSERS ") ] }"

bool token_is(const struct token *token, const char *words)
{
    for (size_t length; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (length == (size_t)token->length && memcmp(words, token->text, length) == 0)
            return true;
    }
    return false;
}

const struct token *after_group(const struct token *open)
{
    const struct token *token = open + 1;
    while (token->kind != TOKEN_END && !token_is(token, CLOSERS))
        token = token_is(token, OPENERS) ? after_group(token) : token + 1;
    return token->kind == TOKEN_END ? token : token + 1;
}

char *tokens_text(const struct token *first, const struct token *end)
{
    const int length = first == end ? 0 : (int)(end[-1].text - first->text) + end[-1].length;
    return format_string("%.*s", length, first->text);
}

/* ---- Tokens */

/* The length of the blank, comment or directive at `text`, if there is one. */
static size_t gap_at(const char *text)
{
    if (*text == '`' || strncmp(text, "//", 2) == 0)
        return strcspn(text, "\n");
    const char *const end = strncmp(text, "/*", 2) == 0 ? strstr(text, "*/") : NULL;
    return end ? (size_t)(end + 2 - text) : isspace((unsigned char)*text) != 0;
}

static struct token token_at(const char *text)
{
    struct token token = {TOKEN_PUNCTUATION, text, 2};
    if (isalnum((unsigned char)*text) || *text == '_' || *text == '$') {
        token.kind = isdigit((unsigned char)*text) ? TOKEN_NUMBER : TOKEN_NAME;
        token.length = 1;
        while (isalnum((unsigned char)text[token.length]) || text[token.length] == '_' ||
               text[token.length] == '\'')
            token.length++;
    } else if (*text == '"') {
        token.length = 1 + (int)strcspn(text + 1, "\"");
        token.length += text[token.length] == '"';
    } else if (token_is(&token, "&& || == != <= >= << >>")) {
        token.kind = TOKEN_OPERATOR;
    } else if (!token_is(&token, "+: -:")) {
        token.length = 1;
        token.kind = token_is(&token, "! ~ & | ^ + - < > ?") ? TOKEN_OPERATOR : TOKEN_PUNCTUATION;
    }
    return token;
}

static void split(struct verilog *file)
{
    struct token *token = file->tokens = allocate((file->text.size + 1) * sizeof *token);
    const char *text = (const char *)file->text.data, *line_start = text;
    for (int line = 1; *text;) {
        const char *const after_gap = text + gap_at(text);
        if (after_gap == text) {
            *token = token_at(text);
            token->line = line;
            token->column = 1 + (int)(text - line_start);
            text += token++->length;
        }
        for (; text < after_gap; text++)
            if (*text == '\n')
                line++, line_start = text + 1;
    }
    *token = (struct token){TOKEN_END, text};
}

/* ---- Expressions */

/* The first of `words` from `token` on that is in no bracket. */
static const struct token *find(const struct token *token, const char *words)
{
    while (token->kind != TOKEN_END && !token_is(token, words))
        token = token_is(token, OPENERS) ? after_group(token) : token + 1;
    return token;
}

/* A port that is given more than plain wires has to be an input. */
static bool computes(const struct token *token, const struct token *end)
{
    for (; token < end; token = token_is(token, "[") ? after_group(token) : token + 1)
        if (token->kind == TOKEN_OPERATOR || token->kind == TOKEN_NUMBER)
            return true;
    return false;
}

static const struct token *target_before(const struct token *assignment)
{
    const struct token *token = assignment - 1;
    for (int depth = 0;; token--) {
        depth += token_is(token, CLOSERS) - token_is(token, OPENERS);
        if (depth == 0 && !token_is(token, "["))
            return token;
    }
}

/* Notes any expression that `token` introduces, and returns where to look next. */
static const struct token *scan(struct verilog *file, const struct token *token)
{
    struct expression found = {0};
    if (token_is(token, "localparam parameter initial"))
        return find(token, ";");
    if (token_is(token, "# for"))
        return after_group(token + 1);

    if (token_is(token, "= <=")) {
        found = (struct expression){token + 1, find(token, "; ,")};
        found.target = token_is(token, "<=") ? target_before(token) : NULL;
    } else if (token_is(token, "if case casez")) {
        found = (struct expression){token + 2, after_group(token + 1) - 1};
    } else if (token_is(token, ".")) {
        found = (struct expression){token + 3, after_group(token + 2) - 1};
        if (!computes(found.first, found.end))
            return found.end;
    } else if (token_is(token, "[")) {
        found = (struct expression){token + 1, find(token + 1, "] : +: -:")};
        if (!token_is(found.end, "]"))
            return after_group(token);
    } else {
        return token + 1;
    }
    file->expressions[file->expression_count++] = found;
    return found.end;
}

bool verilog_read(struct verilog *file, const char *path, struct error *error)
{
    *file = (struct verilog){.path = path};
    if (!input_read(path, &file->text, error))
        return false;
    if (file->text.size == 0)
        return fail(error, "%s is empty", path);
    split(file);
    file->expressions = allocate(file->text.size * sizeof *file->expressions);
    for (const struct token *token = file->tokens; token->kind != TOKEN_END;)
        token = scan(file, token);
    return true;
}

/* ---- Operands */

static uint32_t range_bits(const struct token *open)
{
    const bool plain = token_is(open, "[") && open[1].kind == TOKEN_NUMBER &&
                       token_is(open + 2, ":") && open[3].kind == TOKEN_NUMBER &&
                       token_is(open + 4, "]");
    return plain ? (uint32_t)abs(atoi(open[1].text) - atoi(open[3].text)) + 1 : 1;
}

struct operand operand_at(const struct verilog *file, const struct token *token)
{
    if (token->kind == TOKEN_NUMBER) {
        const bool sized = memchr(token->text, '\'', (size_t)token->length);
        return (struct operand){token + 1, sized ? (uint32_t)atoi(token->text) : 1, true};
    }

    /* A name's first mention declares it. */
    char *const name = tokens_text(token, token + 1);
    const struct token *declared = file->tokens + 1;
    while (!token_is(declared, name) || token_is(declared - 1, "."))
        declared++;
    free(name);
    const struct token *keyword = declared;
    while (keyword > file->tokens &&
           !token_is(keyword, "reg wire input integer localparam parameter"))
        keyword--;

    struct operand operand = {token + 1, range_bits(keyword + 1),
                              token_is(keyword, "localparam parameter")};
    if (token_is(declared + 1, "[") && token_is(operand.end, "[")) /* a word of a memory */
        operand.end = after_group(operand.end);
    if (token_is(operand.end, "[")) {
        operand.bits = range_bits(operand.end);
        operand.end = after_group(operand.end);
    }
    return operand;
}
