#include <greet.h>
#include <string.h>

int
main(void)
{
	char text[6];

	return greet(text, sizeof text, "you") != 11 || strcmp(text, "Hello") != 0;
}
