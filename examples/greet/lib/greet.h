#ifndef GREET_H
#define GREET_H

#include <stddef.h>

/* Writes a greeting for name. Returns its length, as snprintf does. */
int greet(char *buffer, size_t size, const char *name);

#endif
