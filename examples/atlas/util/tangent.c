#include "util.h"

#include <math.h>

double
util_tangent(double radians)
{
	return tan(radians);
}
