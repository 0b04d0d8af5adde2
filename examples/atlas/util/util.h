double util_tangent(double radians);
