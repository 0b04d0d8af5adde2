#include "compat.h"

#include <errno.h>

/* Standard C cannot tell a program's name. Where the system cannot either, a message has none. */
static void
put_program_name(void)
{
#if defined _WIN32
	const char *name, *end;

	/* A program that starts at wmain has no __argv. */
	if (__argv == NULL || __argv[0] == NULL)
		return;
	for (name = end = __argv[0]; *end != '\0'; end++)
		if (strchr("/\\:", *end) != NULL)
			name = end + 1;
	if (end - name > 4 && _stricmp(end - 4, ".exe") == 0)
		end -= 4;
	fprintf(stderr, "%.*s: ", (int)(end - name), name);
#elif defined __linux__
	extern char *__progname;

	fprintf(stderr, "%s: ", __progname);
#endif
}

/* It leaves errno as it was. */
static void
report(int with_cause, const char *format, va_list arguments)
{
	int cause = errno;

	put_program_name();
	if (format != NULL) {
		errno = cause;	/* for %m */
		vfprintf(stderr, format, arguments);
	}
	if (with_cause)
		fprintf(stderr, "%s%s", format != NULL ? ": " : "", strerror(cause));
	putc('\n', stderr);
	errno = cause;
}

void
vwarn(const char *format, va_list arguments)
{
	report(1, format, arguments);
}

void
vwarnx(const char *format, va_list arguments)
{
	report(0, format, arguments);
}

void
verr(int status, const char *format, va_list arguments)
{
	report(1, format, arguments);
	exit(status);
}

void
verrx(int status, const char *format, va_list arguments)
{
	report(0, format, arguments);
	exit(status);
}

void
warn(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vwarn(format, arguments);
	va_end(arguments);
}

void
warnx(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vwarnx(format, arguments);
	va_end(arguments);
}

void
err(int status, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vwarn(format, arguments);
	va_end(arguments);
	exit(status);
}

void
errx(int status, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vwarnx(format, arguments);
	va_end(arguments);
	exit(status);
}
