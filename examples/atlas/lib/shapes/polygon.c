#include <atlas/atlas.h>

#include "angles.h"
#include "util.h"

const int atlas_most_sides = sizeof half_angle / sizeof *half_angle - 1;

double
atlas_area(int sides)
{
	if (sides < 3 || sides > atlas_most_sides)
		return 0;
	return sides / (4 * util_tangent(half_angle[sides]));
}
