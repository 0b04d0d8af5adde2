#include "compat.h"

#include <errno.h>

static long long
refuse(const char **complaint, const char *why, int code)
{
	if (complaint != NULL)
		*complaint = why;
	errno = code;
	return 0;
}

long long
strtonum(const char *text, long long least, long long most, const char **complaint)
{
	int callers_errno = errno;
	long long number;
	char *end;

	if (least > most)
		return refuse(complaint, "invalid", EINVAL);
	errno = 0;
	number = strtoll(text, &end, 10);
	if (end == text || *end != '\0')
		return refuse(complaint, "invalid", EINVAL);
	if (errno == ERANGE)
		return refuse(complaint, number < 0 ? "too small" : "too large", ERANGE);
	if (number < least || number > most)
		return refuse(complaint, number < least ? "too small" : "too large", ERANGE);
	if (complaint != NULL)
		*complaint = NULL;
	errno = callers_errno;
	return number;
}
