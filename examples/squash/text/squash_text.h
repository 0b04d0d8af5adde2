#ifndef SQUASH_TEXT_H
#define SQUASH_TEXT_H

#include <squash/squash.h>

/* Whether compressing the string would make it shorter. */
int squash_text_shrinks(const char *text);

#endif
