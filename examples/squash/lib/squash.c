#include <config/have_zlib.h>
#include <squash/squash.h>
#include <stdlib.h>

#ifdef HAVE_ZLIB
#include <zlib.h>
#endif

/* squash.map keeps this out of the shared library's interface. */
int squash_level = 9;

size_t squash_size(const void *data, size_t size)
{
#ifdef HAVE_ZLIB
	uLongf packed = size;
	Bytef *buffer = malloc(size);

	if (buffer != NULL && compress2(buffer, &packed, data, size, squash_level) == Z_OK)
		size = packed;
	free(buffer);
#else
	(void)data;
#endif
	return size;
}

const char *squash_linkage(void)
{
#ifdef SQUASH_SHARED
	return "shared";
#else
	return "static";
#endif
}
