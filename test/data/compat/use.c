/* Calls every fallback. Its output is the same with them as with a C library that has them all. */

#include "compat/compat.h"

#include <errno.h>

static void
complain(char how, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	errno = ENOENT;
	if (how == 'v')
		verr(5, format, arguments);
	else if (how == 'w')
		verrx(6, format, arguments);
	else if (how == 'x')
		vwarnx(format, arguments);
	else
		vwarn(format, arguments);
	va_end(arguments);
}

int
main(int argc, char **argv)
{
	char word[6], *line = NULL, *rest, *text;
	const char *why;
	size_t size = 0;

	if (getline(&line, &size, stdin) < 0)
		return 1;
	rest = line;
	strlcpy(word, strsep(&rest, ","), sizeof word);
	strlcat(word, "-long", sizeof word);
	text = strndup((char *)memmem(rest, strlen(rest), "42", 2), 3);
	free(line);
	if (asprintf(&line, "%s %lld", word, strtonum(text, 0, 999, &why)) < 0)
		return 1;
	line = (char *)reallocarray(line, 8, 8);
	explicit_bzero(text, 1);
	warnx("%s %d", line, text[0]);
	free(line);
	free(text);

	errno = ENOENT;
	warn("file %d", 1);
	errno = ENOENT;
	warn(NULL);
	warnx(NULL);
	complain('x', "%s", "plain");
	complain('y', "%s", "with cause");
	errno = ENOENT;
	if (argc < 2)
		err(3, "last %s", "words");
	if (argv[1][0] == 'e')
		errx(4, "last %s", "words");
	complain(argv[1][0], "last %s", "words");
	return 1;
}
