// SPDX-License-Identifier: GPL-2.0-only
/* mpc's format language: %name%, [ ], |, & and #. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "format.h"

#define ESCAPED		"abtnvfre[]"	/* after a backslash */

struct expander {
	const char *at;
	struct names names;
	struct expansion *out;
};

static void emit(struct expansion *out, enum token_kind kind, const char *text, size_t len)
{
	size_t start = out->count ? out->tokens[out->count - 1].end : 0;

	if (out->count == MAX_FORMAT)
		return;

	len = MIN(len, sizeof(out->text) - start);
	memcpy(out->text + start, text, len);
	out->tokens[out->count++] = (struct token){ kind, start + len };
}

/*
 * For a % at @at: returns how long the word is that it begins. If another % ends that,
 * @value is what the name stands for.
 */
static size_t read_name(const char *at, struct names names, struct value *value)
{
	char name[MAX_NAME];
	size_t len = 1;

	*value = (struct value){ };
	while (isalnum((u8)at[len]) || at[len] == '_')
		len++;
	if (at[len] != '%')
		return len;

	if (len < sizeof(name)) {
		snprintf(name, len, "%s", at + 1);
		*value = names.look_up(names.context, name);
	}

	return len + 1;
}

/* Text, an escape or a name. Returns whether it found a value. */
static bool expand_item(struct expander *expander)
{
	const char *at = expander->at;
	struct value value = { };
	size_t len = 1;

	if (at[0] == '%')
		len = read_name(at, expander->names, &value);
	else if (at[1] && (at[0] == '#' || (at[0] == '\\' && strchr(ESCAPED, at[1]))))
		len = 2;

	if (value.text)
		emit(expander->out, value.kind, value.text, strlen(value.text));
	else if (at[0] == '%' || len == 1)
		emit(expander->out, TOKEN_LITERAL, at, len);
	else if (at[0] == '#' || !isalpha((u8)at[1]))
		emit(expander->out, TOKEN_LITERAL, at + 1, 1);
	else
		/* A row has no use for a control character. */
		emit(expander->out, TOKEN_LITERAL, " ", at[1] == 't' || at[1] == 'n');

	expander->at += len;
	return value.found;
}

/* To the next operator of this group, or its end. */
static const char *skip_operand(const char *at)
{
	for (int depth = 0; *at && (depth || !strchr("|&]", *at)); at++) {
		if (*at == '#' && at[1])
			at++;
		else
			depth += (*at == '[') - (*at == ']');
	}

	return at;
}

/* Up to a ] or the end. Returns whether something was found. */
static bool expand_group(struct expander *expander)
{
	int start = expander->out->count;
	bool found = false;

	while (*expander->at) {
		char sign = *expander->at;

		if (!strchr("[]|&", sign)) {
			found |= expand_item(expander);
			continue;
		}

		expander->at++;
		if (!found && (sign == ']' || sign == '|'))
			expander->out->count = start;

		if (sign == ']')
			break;
		if (sign == '[')
			found |= expand_group(expander);
		else if (found == (sign == '|'))
			expander->at = skip_operand(expander->at);
		else
			found = false;
	}

	return found;
}

void format_expand(const char *format, struct names names, struct expansion *expansion)
{
	expansion->count = 0;
	expand_group(&(struct expander){ format, names, expansion });
}

const char *format_find_mistake(const char *format, struct names names)
{
	static char word[MAX_FORMAT];
	int depth = 0;

	for (const char *at = format; *at; at++) {
		struct value value = { };
		size_t len = *at == '%' ? read_name(at, names, &value) : 1;

		/* A % by itself is a per cent sign. */
		if (*at == '%' && !value.text && isalpha((u8)at[1])) {
			snprintf(word, sizeof(word), "%.*s", (int)len, at);
			return word;
		}

		depth += (*at == '[') - (*at == ']');
		if (depth < 0)
			return "]";
		at += len - 1 + (at[1] && (*at == '#' || (*at == '\\' && strchr(ESCAPED, at[1]))));
	}

	return depth ? "[" : NULL;
}
