// SPDX-License-Identifier: GPL-2.0-only
/* mpc's format language: %name%, [ ], |, & and #. It adds %name=text% and %bar:name%. */

#include <ctype.h>
#include <math.h>
#include <stdio.h>

#include "../unicode/line.h"
#include "format.h"

#define ESCAPED		"abtnvfre[]"	/* after a backslash */

struct expander {
	const char *at;
	struct names names;
	struct expansion *out;
};

/* What a % begins. */
struct reference {
	size_t len;		/* as it is written */
	bool is_known;		/* if not, it is plain text */
	char name[MAX_NAME];
	bool is_bar;
	const char *test;	/* the text after "=", up to a %; or NULL */
};

static void emit(struct expansion *out, struct token token, const char *text, size_t len)
{
	token.end = g_string_append_len(out->text, text, len)->len;
	g_array_append_val(out->tokens, token);
}

static void emit_text(struct expansion *out, const char *text, size_t len)
{
	emit(out, (struct token){ .kind = TOKEN_LITERAL }, text, len);
}

static const char *end_of_word(const char *at)
{
	while (isalnum((u8)*at) || *at == '_')
		at++;

	return at;
}

static struct reference read_reference(const char *at, struct names names)
{
	struct reference reference = { .is_bar = !strncasecmp(at, "%bar:", 5) };
	const char *name = at + (reference.is_bar ? 5 : 1), *end = end_of_word(name);

	if (*end == '.')
		end = end_of_word(end + 1);
	snprintf(reference.name, MAX_NAME, "%.*s", (int)(end - name), name);
	reference.is_known = end - name < MAX_NAME && names.exists(reference.name);

	if (*end == '=' && !reference.is_bar) {
		reference.test = end + 1;
		end += strcspn(end, "%");
	}

	/* As in mpc, an unknown name takes one word with it, and the % that follows. */
	reference.is_known &= *end == '%';
	if (!reference.is_known)
		end = end_of_word(at + 1);
	reference.len = end - at + (*end == '%');

	return reference;
}

/* A volume is " 40%", and a test has no way to write that sign. */
static bool passes(const char *value, const char *test)
{
	size_t len;

	value += strspn(value, " ");
	len = strlen(value);
	return equal_in_any_case(value, len - (len > 1 && value[len - 1] == '%'),
				 test, strcspn(test, "%"));
}

/* A unit may follow the number, as in "48°C". */
static struct value as_bar(struct value value)
{
	char *end;
	double percent = strtod(value.text, &end);

	if (end == value.text || !isfinite(percent))
		return (struct value){ .kind = TOKEN_BAR, .text = "" };

	return (struct value){ TOKEN_BAR, value.text, MAX(percent, 0) / 100 };
}

static bool expand_reference(struct expander *expander, const struct reference *reference)
{
	struct value value = expander->names.look_up(expander->names.context, reference->name);
	g_autofree char *text = value.text;

	if (reference->test)
		return passes(text, reference->test);

	if (reference->is_bar)
		value = as_bar(value);
	emit(expander->out, (struct token){ value.kind, 0, value.fraction }, value.text,
	     strlen(value.text));

	return value.text[0];
}

/* Text, an escape or a name. Returns whether it found a value. */
static bool expand_item(struct expander *expander)
{
	const char *at = expander->at;
	size_t len = 1;

	if (at[0] == '%') {
		struct reference reference = read_reference(at, expander->names);

		expander->at += reference.len;
		if (reference.is_known)
			return expand_reference(expander, &reference);

		emit_text(expander->out, at, reference.len);
		return false;
	}

	if (at[1] && (at[0] == '#' || (at[0] == '\\' && strchr(ESCAPED, at[1]))))
		len = 2;

	if (len == 1)
		emit_text(expander->out, at, 1);
	else if (at[0] == '#' || !isalpha((u8)at[1]))
		emit_text(expander->out, at + 1, 1);
	else
		/* \t and \n become a space, and other control characters nothing. */
		emit_text(expander->out, " ", at[1] == 't' || at[1] == 'n');

	expander->at += len;
	return false;
}

/* To the next operator of this group, or its end. */
static const char *skip_operand(const char *at, struct names names)
{
	for (int depth = 0; *at && (depth || !strchr("|&]", *at)); at++) {
		if (*at == '#' && at[1])
			at++;
		else if (*at == '%')
			at += read_reference(at, names).len - 1;
		else
			depth += (*at == '[') - (*at == ']');
	}

	return at;
}

/* Up to a ] or the end. Returns whether something was found. */
static bool expand_group(struct expander *expander)
{
	struct expansion *out = expander->out;
	size_t tokens_before = out->tokens->len, text_before = out->text->len;
	bool found = false;

	while (*expander->at) {
		char sign = *expander->at;

		if (!strchr("[]|&", sign)) {
			found |= expand_item(expander);
			continue;
		}

		expander->at++;
		if (!found && (sign == ']' || sign == '|')) {
			g_array_set_size(out->tokens, tokens_before);
			g_string_truncate(out->text, text_before);
		}

		if (sign == ']')
			break;
		if (sign == '[')
			found |= expand_group(expander);
		else if (found == (sign == '|'))
			expander->at = skip_operand(expander->at, expander->names);
		else
			found = false;
	}

	return found;
}

struct expansion format_expand(const char *format, struct names names)
{
	struct expansion out = {
		.tokens = g_array_new(FALSE, FALSE, sizeof(struct token)),
		.text = g_string_new(NULL),
	};

	out.found = expand_group(&(struct expander){ format, names, &out });
	return out;
}

void expansion_free(struct expansion *expansion)
{
	g_array_unref(expansion->tokens);
	g_string_free(expansion->text, TRUE);
}

bool format_has_name(const char *format, const char *name)
{
	size_t len = strlen(name);

	while ((format = strchr(format, '%')))
		if (!strncasecmp(++format, name, len) && (format[len] == '%' || format[len] == '='))
			return true;

	return false;
}

char *format_find_mistake(const char *format, struct names names)
{
	int depth = 0;

	for (const char *at = format; *at; at++) {
		struct reference reference = { .len = 1 };
		size_t len;

		if (*at == '%')
			reference = read_reference(at, names);
		len = reference.len;

		/* A % by itself is a per cent sign. */
		if (*at == '%' && !reference.is_known && isalpha((u8)at[1])) {
			len = 1 + strcspn(at + 1, "% []|&");
			return g_strndup(at, len + (at[len] == '%'));
		}

		depth += (*at == '[') - (*at == ']');
		if (depth < 0)
			return g_strdup("]");
		at += len - 1 + (at[1] && (*at == '#' || (*at == '\\' && strchr(ESCAPED, at[1]))));
	}

	return depth ? g_strdup("[") : NULL;
}
