#include <atlas/atlas.h>

double plugin_area(int sides);

/* For sides of length 2. */
double
plugin_area(int sides)
{
	return 4 * atlas_area(sides);
}
