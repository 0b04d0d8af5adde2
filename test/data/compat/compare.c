/* Compares each fallback, compiled as our_NAME, with the function of glibc or libbsd. */

#define _GNU_SOURCE
#include <assert.h>
#include <bsd/stdlib.h>
#include <bsd/string.h>
#include <errno.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>
#include <wchar.h>

#define OURS(name) extern __typeof__(name) our_##name
OURS(strlcpy); OURS(strlcat); OURS(strndup); OURS(strsep); OURS(memmem); OURS(asprintf);
OURS(getline); OURS(getdelim); OURS(reallocarray); OURS(strtonum); OURS(explicit_bzero);
#define COUNT(array) (sizeof array / sizeof *array)

/* Exactly that large, so that the sanitizer sees one byte too many. */
static char *
copy_of(const void *bytes, size_t size)
{
	return memcpy(malloc(size), bytes, size);
}

static char *
random_bytes(size_t size, const char *alphabet, size_t letters)
{
	char *bytes = malloc(size);

	while (size-- > 0)
		bytes[size] = alphabet[(size_t)rand() % letters];
	return bytes;
}

static void
copies(void)
{
	size_t size = (size_t)rand() % 9, length = (size_t)rand() % 9;
	char *from = random_bytes(length + 1, "xy\377", 3);
	char *ours = random_bytes(size, "abc\0", 4), *theirs = copy_of(ours, size);
	char *our_copy = our_strndup(ours, size), *their_copy = strndup(ours, size);

	assert(strcmp(our_copy, their_copy) == 0);
	from[length] = '\0';
	assert(our_strlcat(ours, from, size) == strlcat(theirs, from, size));
	assert(memcmp(ours, theirs, size) == 0);
	assert(our_strlcpy(ours, from, size) == strlcpy(theirs, from, size));
	assert(memcmp(ours, theirs, size) == 0);
	our_explicit_bzero(ours, size / 2);
	explicit_bzero(theirs, size / 2);
	assert(memcmp(ours, theirs, size) == 0);
	free(from), free(ours), free(theirs), free(our_copy), free(their_copy);
}

static void
fields(void)
{
	const char *separators = &",;"[rand() % 3];
	size_t size = (size_t)rand() % 9 + 1;
	char *ours = random_bytes(size, "a,;", 3), *theirs, *our_rest = ours, *their_rest, *field;

	ours[size - 1] = '\0';
	theirs = their_rest = copy_of(ours, size);
	while ((field = strsep(&their_rest, separators)) != NULL)
		assert(our_strsep(&our_rest, separators) - ours == field - theirs);
	assert(our_rest == NULL && our_strsep(&our_rest, separators) == NULL);
	assert(memcmp(ours, theirs, size) == 0);
	free(ours), free(theirs);
}

/* Text made of the needle's own pieces has many near matches. */
static void
searches(void)
{
	size_t letters = (size_t)rand() % 3 + 2, size = (size_t)rand() % 14, room = (size_t)rand() % 60, i;
	char *needle = random_bytes(size, "a\377\0b", letters);
	char *text = random_bytes(room, "a\377\0b", letters);

	for (i = 0; size > 0 && i < room; i += (size_t)rand() % 2) {
		size_t at = (size_t)rand() % size, end = at + (size_t)rand() % (size - at) + 1;

		while (at < end && i < room)
			text[i++] = needle[at++];
	}
	assert(our_memmem(text, room, needle, size) == memmem(text, room, needle, size));
	free(needle), free(text);
}

/* A quadratic search would take hours. */
static void
long_searches(void)
{
	size_t room = 1 << 23, size = room / 2, places[] = { 0, size / 2, size - 1 }, i;
	char *text = memset(malloc(room), 'a', room), *needle = copy_of(text, size);

	alarm(60);
	for (i = 0; i < COUNT(places); i++) {
		needle[places[i]] = 'b';
		assert(our_memmem(text, room, needle, size) == NULL);
		needle[places[i]] = 'a';
	}
	free(text), free(needle);
}

static void
lines(void)
{
	size_t size = (size_t)rand() % 700 + 1, our_room = (size_t)rand() % 4, their_room = 0;
	char *text = random_bytes(size, "\0aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\377\n",
	    (size_t)(rand() % 2 ? 53 : 51));
	FILE *our_file = fmemopen(text, size, "r"), *their_file = fmemopen(text, size, "r");
	char *ours = rand() % 2 ? malloc(our_room) : NULL, *theirs = NULL;
	ssize_t length;

	do {
		int is_line = rand() % 4;

		length = getdelim(&theirs, &their_room, is_line ? '\n' : 255, their_file);
		assert(length == (is_line ? our_getline(&ours, &our_room, our_file) :
		    our_getdelim(&ours, &our_room, 255, our_file)));
		assert(length < 0 || (our_room > (size_t)length && !memcmp(ours, theirs, (size_t)length + 1)));
		assert(!feof(our_file) == !feof(their_file));
	} while (length >= 0);
	assert(our_getline(NULL, &our_room, our_file) == -1 && errno == EINVAL);
	fclose(our_file), fclose(their_file), free(text), free(ours), free(theirs);
}

static void
numbers(void)
{
	const char *texts[] = { "", " ", "0", "-0", "+7", " 7", "7 ", "-7", "010", "0x10", "1e3", "-", "8",
		"9223372036854775807", "9223372036854775808", "-9223372036854775808",
		"-9223372036854775809", "99999999999999999999x" };
	long long lows[] = { LLONG_MIN, -7, 0, 7, 9 }, highs[] = { -8, -6, 1, 8, LLONG_MAX };
	const char *text = texts[(size_t)rand() % COUNT(texts)], *ours = "", *theirs = "";
	long long least = lows[rand() % 5], most = highs[rand() % 5], number;
	int code;

	/* Against its own manual, libbsd sets no errno, and puts a bad range before bad text or bounds. */
	strtonum(text, LLONG_MIN, LLONG_MAX, &theirs);
	if (least > most || strchr(text, 'x') != NULL || (theirs != NULL && *theirs == 'i'))
		number = 0, theirs = "invalid";
	else
		number = strtonum(text, least, most, &theirs);
	code = theirs == NULL ? EDOM : *theirs == 'i' ? EINVAL : ERANGE;
	errno = EDOM;
	assert(our_strtonum(text, least, most, &ours) == number);
	assert(errno == code && (theirs == NULL ? ours == NULL : strcmp(ours, theirs) == 0));
	assert(our_strtonum(text, least, most, NULL) == number);
	/* With equal bounds, libbsd calls every other number too large. */
	assert(our_strtonum("7", 7, 7, &ours) == 7 && ours == NULL);
	assert(our_strtonum("6", 7, 7, &ours) == 0 && strcmp(ours, "too small") == 0);
}

static void
allocations(void)
{
	volatile size_t half = SIZE_MAX / 2 + 1;
	char *ours, *theirs;
	int width;

	for (width = 0; width < 5000; width += 125) {
		assert(our_asprintf(&ours, "%*s%.*d", width, "", width % 2, 0) ==
		    asprintf(&theirs, "%*s%.*d", width, "", width % 2, 0));
		assert(strcmp(ours, theirs) == 0);
		free(ours), free(theirs);
	}
	assert(asprintf(&theirs, "%lc", (wint_t)0xd800) == -1);
	assert(our_asprintf(&ours, "%lc", (wint_t)0xd800) == -1 && ours == NULL);

	ours = strcpy(our_reallocarray(NULL, 2, 3), "12345");
	errno = 0;
	assert(our_reallocarray(ours, half, 2) == NULL && errno == ENOMEM);
	assert(our_reallocarray(ours, 2, half) == NULL && reallocarray(NULL, 2, half) == NULL);
	ours = our_reallocarray(ours, 100, 100);
	ours[9999] = '\0';
	assert(strcmp(ours, "12345") == 0);
	free(ours), free(our_reallocarray(NULL, 0, half)), free(our_reallocarray(NULL, half, 0));
}

int
main(void)
{
	int round;

	for (round = 0; round < 200000; round++)
		searches();
	for (round = 0; round < 10000; round++)
		copies(), fields(), lines(), numbers();
	long_searches();
	allocations();
	return 0;
}
