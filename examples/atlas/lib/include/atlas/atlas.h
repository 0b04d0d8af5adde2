extern const int atlas_most_sides;

/* The area of a regular polygon with sides of length 1, or 0 if the atlas has none. */
double atlas_area(int sides);
