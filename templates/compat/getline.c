/* A strict standard would hide flockfile. */
#if !defined _WIN32 && !defined _POSIX_C_SOURCE && !defined _XOPEN_SOURCE
#define _POSIX_C_SOURCE 200112L
#endif

#include "compat.h"

#include <errno.h>

#ifdef _WIN32
#define flockfile _lock_file
#define funlockfile _unlock_file
#define getc_unlocked _getc_nolock
#endif

/* The longest line whose length ssize_t can hold. */
#define LONGEST ((size_t)-1 / 2)

/* After a failure, the caller still has the old buffer. */
static int
grow(char **line, size_t *size)
{
	size_t wanted = *size < 64 ? 128 : *size <= LONGEST / 2 ? *size * 2 : LONGEST + 1;
	char *larger;

	if (*size > LONGEST) {
		errno = EOVERFLOW;
		return 0;
	}
	larger = realloc(*line, wanted);
	if (larger == NULL) {
		errno = ENOMEM;
		return 0;
	}
	*line = larger;
	*size = wanted;
	return 1;
}

static ssize_t
read_locked(char **line, size_t *size, int delimiter, FILE *stream)
{
	size_t length = 0;
	int byte;

	while ((byte = getc_unlocked(stream)) != EOF) {
		if (length + 2 > *size && !grow(line, size)) {
			ungetc(byte, stream);
			return -1;
		}
		((unsigned char *)*line)[length++] = (unsigned char)byte;
		(*line)[length] = '\0';
		if (byte == delimiter)
			return (ssize_t)length;
	}
	/* What a read error cut short is no line. */
	return length > 0 && feof(stream) ? (ssize_t)length : -1;
}

ssize_t
getdelim(char **line, size_t *size, int delimiter, FILE *stream)
{
	ssize_t length;

	if (line == NULL || size == NULL) {
		errno = EINVAL;
		return -1;
	}
	if (*line == NULL)
		*size = 0;
	flockfile(stream);
	length = read_locked(line, size, (unsigned char)delimiter, stream);
	funlockfile(stream);
	return length;
}

ssize_t
getline(char **line, size_t *size, FILE *stream)
{
	return getdelim(line, size, '\n', stream);
}
