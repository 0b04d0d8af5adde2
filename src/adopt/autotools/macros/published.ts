// The published versions of the Autoconf Archive's macros on flags, by `fingerprintOf` their bodies.
// A row does what these do, in far fewer runs of the compiler. Any other copy is expanded as it is.

const list = (text: string): string[] => text.split(' ');

export const PUBLISHED: Readonly<Record<string, readonly string[]>> = {
  AX_CHECK_COMPILE_FLAG: list('df27ad4e d62b5d1c 361820a6 425276a0 35d47e56 20c115fb 88ed8cc5'),
  AX_CHECK_LINK_FLAG: list('d5534b78 3914db89 4f2e57f4'),
  AX_APPEND_COMPILE_FLAGS: list('c5eba6fd 41bd81e5 e34dfa31 66fd2492'),
  AX_APPEND_LINK_FLAGS: list('d0df0b64 febe7e43 3daabd57 169b714f'),
  AX_APPEND_FLAG: list('a03b6e65 5419cb33 e0d8e8cd'),
};
