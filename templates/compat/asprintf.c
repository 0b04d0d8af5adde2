/* With this, MinGW's <stdio.h> would define both functions itself. */
#undef _GNU_SOURCE

#include "compat.h"

/* After a failure, *result is NULL. */
int
vasprintf(char **result, const char *format, va_list arguments)
{
	va_list again;
	char *text;
	int length;

	*result = NULL;
	va_copy(again, arguments);
	length = vsnprintf(NULL, 0, format, again);
	va_end(again);
	if (length < 0)
		return -1;
	text = malloc((size_t)length + 1);
	if (text == NULL)
		return -1;
	if (vsnprintf(text, (size_t)length + 1, format, arguments) != length) {
		free(text);
		return -1;
	}
	*result = text;
	return length;
}

int
asprintf(char **result, const char *format, ...)
{
	va_list arguments;
	int length;

	va_start(arguments, format);
	length = vasprintf(result, format, arguments);
	va_end(arguments);
	return length;
}
