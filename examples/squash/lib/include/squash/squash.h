#ifndef SQUASH_H
#define SQUASH_H

#include <stddef.h>

/* The size of the data if it were compressed; its own size if that would be no smaller. */
size_t squash_size(const void *data, size_t size);

/* "shared" or "static". */
const char *squash_linkage(void);

#endif
