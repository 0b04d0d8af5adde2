#include "compat.h"

/*
 * Crochemore and Perrin's two-way search: linear time for any input, and no memory.
 * The needle is cut in two. A window is compared from the cut rightwards, and then leftwards.
 */

struct cut {
	size_t at;	/* where the right part starts */
	size_t period;	/* of the right part */
};

/* The suffix that sorts last, with bytes in rising order or in falling order. */
static struct cut
last_suffix(const unsigned char *needle, size_t size, int rising)
{
	struct cut best = { 0, 1 };
	size_t i;

	/* Up to i, the best suffix so far repeats with its period. */
	for (i = 1; i < size; i++) {
		unsigned char expected = needle[i - best.period];

		if (needle[i] == expected)
			continue;
		if ((needle[i] < expected) == rising) {
			best.period = i + 1 - best.at;
		} else {
			/* The last, partial repeat sorts later: start again from there. */
			i -= (i - best.at) % best.period;
			best.at = i;
			best.period = 1;
		}
	}
	return best;
}

void *
memmem(const void *haystack, size_t haystack_size, const void *needle, size_t size)
{
	const unsigned char *text = haystack, *wanted = needle;
	struct cut cut, other;
	size_t start = 0, known = 0, overlap = 0, i;

	if (size == 0)
		return (void *)haystack;
	if (size > haystack_size)
		return NULL;

	cut = last_suffix(wanted, size, 1);
	other = last_suffix(wanted, size, 0);
	if (other.at > cut.at)
		cut = other;
	/* If the whole needle has that period, a move by it leaves an overlap known to match. */
	if (memcmp(wanted, wanted + cut.period, cut.at) == 0)
		overlap = size - cut.period;
	else
		cut.period = cut.at > size - cut.at ? cut.at : size - cut.at;

	while (start <= haystack_size - size) {
		const unsigned char *window = text + start;

		i = known > cut.at ? known : cut.at;
		while (i < size && window[i] == wanted[i])
			i++;
		if (i < size) {
			start += i - cut.at + 1;
			known = 0;
		} else if (known >= cut.at || memcmp(window, wanted, cut.at) == 0) {
			return (void *)window;
		} else {
			start += cut.period;
			known = overlap;
		}
	}
	return NULL;
}
