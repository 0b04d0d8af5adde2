#include "compat.h"

char *
strndup(const char *text, size_t limit)
{
	size_t length = 0;
	char *copy;

	/* The text need not end within the limit, so nothing past that may be read. */
	while (length < limit && text[length] != '\0')
		length++;
	copy = malloc(length + 1);
	if (copy == NULL)
		return NULL;
	memcpy(copy, text, length);
	copy[length] = '\0';
	return copy;
}
