#include <squash_text.h>

int main(void)
{
	return squash_text_shrinks("short") || squash_size("", 0) != 0;
}
