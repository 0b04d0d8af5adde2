#include "compat.h"

char *
strsep(char **rest, const char *separators)
{
	char *field = *rest;

	if (field != NULL) {
		*rest = strpbrk(field, separators);
		if (*rest != NULL)
			*(*rest)++ = '\0';
	}
	return field;
}
