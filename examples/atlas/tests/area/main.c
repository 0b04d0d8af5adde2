#include <atlas/atlas.h>

int is_near(double a, double b);

int
main(void)
{
	return !(is_near(atlas_area(4), 1) && atlas_most_sides == 12 && atlas_area(2) == 0);
}
