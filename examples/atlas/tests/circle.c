/* The atlas has no polygon that would pass for a circle. */

#include <atlas/atlas.h>

int
main(void)
{
	return atlas_area(360) == 0;
}
