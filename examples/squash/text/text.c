#include <squash_text.h>
#include <string.h>

int squash_text_shrinks(const char *text)
{
	return squash_size(text, strlen(text)) < strlen(text);
}
