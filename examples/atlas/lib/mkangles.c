/* Prints a table of half the angle that one side of a regular polygon spans. */

#include <stdio.h>

int
main(void)
{
	int sides;

	puts("static const double half_angle[] = { 0, 0, 0,");
	for (sides = 3; sides <= 12; sides++)
		printf("\t%.17g,\n", 3.14159265358979323846 / sides);
	return puts("};") < 0;
}
