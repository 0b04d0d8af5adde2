#include <cstdio>
#include <variant>
#include <vector>

struct Square {
	double side;
	double area() const { return side * side; }
};

struct Triangle {
	double base, height;
	double area() const { return base * height / 2; }
};

int
main()
{
	const std::vector<std::variant<Square, Triangle>> shapes{Square{3}, Triangle{4, 5}};
	double total = 0;

	for (const auto &shape : shapes)
		total += std::visit([](const auto &one) { return one.area(); }, shape);
	std::printf("Total area: %g\n", total);
}
