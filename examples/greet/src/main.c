#include <greet.h>
#include <stdio.h>

int
main(int argc, char **argv)
{
	char text[80];

	greet(text, sizeof text, argc > 1 ? argv[1] : "world");
	return puts(text) < 0;
}
