#include <config/have_err_h.h>
#include <config/have_getc_unlocked.h>
#include <config/package.h>

#include <ctype.h>
#include <stdio.h>
#ifdef HAVE_ERR_H
#include <err.h>
#endif

#ifndef HAVE_GETC_UNLOCKED
#define getc_unlocked getc
#endif

/* Counts the words in a file, or on standard input. */
int
main(int argc, char **argv)
{
	FILE *in = argc > 1 ? fopen(argv[1], "r") : stdin;
	unsigned long words = 0;
	int c, in_word = 0;

	if (in == NULL) {
#ifdef HAVE_ERR_H
		warn("%s", argv[1]);
#else
		perror(PACKAGE);
#endif
		return 1;
	}
	while ((c = getc_unlocked(in)) != EOF) {
		words += !isspace(c) && !in_word;
		in_word = !isspace(c);
	}
	printf("%lu words\n", words);
	return 0;
}
