#!/bin/sh
# Status 77 skips the test.
[ "$CROSS_COMPILING" = no ] || exit 77
[ "$(../src/greet you)" = 'Hello, you!' ]
