#include "compat.h"

size_t
strlcat(char *to, const char *from, size_t size)
{
	size_t used = 0, length = strlen(from);

	/* A buffer with no NUL counts as full, and is left as it is. */
	while (used < size && to[used] != '\0')
		used++;
	if (used < size) {
		size_t room = size - used - 1;
		size_t kept = length < room ? length : room;

		memcpy(to + used, from, kept);
		to[used + kept] = '\0';
	}
	return used + length;
}
