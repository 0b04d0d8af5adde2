int is_near(double a, double b);

int
is_near(double a, double b)
{
	return a - b < 1e-9 && b - a < 1e-9;
}
