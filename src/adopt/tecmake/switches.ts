// Tecmake's USE_ switches, as macros and their flags.

import { isWindows } from './hosts.js';
import type { Reading } from './reading.js';

/** The lines of configure.in, by the `X` of `X_CFLAGS` and `X_LIBS`, in the order of a link. */
const CHECKS = {
  IUP: 'REQUIRE_LIBRARY(IUP, IupOpen, try=-liup, subdirs=iup, headers=iup.h)',
  CD: 'REQUIRE_LIBRARY(CD, cdVersion, try=-lcd, subdirs=cd, headers=cd.h)',
  IM: 'REQUIRE_LIBRARY(IM, imVersion, try=-lim, subdirs=im, headers=im_lib.h)',
  LUA: 'REQUIRE(lua)',
  CAIRO: 'REQUIRE(cairo)',
  FREETYPE: 'REQUIRE(freetype)',
  ZLIB: 'REQUIRE(zlib)',
  GLUT: 'REQUIRE(glut)',
  GLU: 'REQUIRE(glu)',
  OPENGL: 'REQUIRE(opengl)',
  MOTIF: 'REQUIRE(motif)',
  GTK3: 'REQUIRE(gtk3)',
  GTK2: 'REQUIRE_PKG(GTK2, gtk+-2.0)',
  QT: 'REQUIRE(qt)',
  X11: 'REQUIRE(x11)',
  OPENMP: 'REQUIRE(openmp)',
  MATH: 'REQUIRE(math)',
};
type Stem = keyof typeof CHECKS;
export const STEMS = Object.keys(CHECKS) as Stem[];

/** Tecmake links these with Xlib, whether or not a program calls them. */
const BESIDE_X11 = {
  Xmu: 'XmuClientWindow',
  Xt: 'XtToolkitInitialize',
  Xext: 'XShmQueryExtension',
};

/** What follows USE_LUA, and the ending that it gives to the bindings' libraries. */
const LUA_VERSIONS = {
  '54': '54',
  '53': '53',
  '52': '52',
  '51': '51',
  '50': '5',
  '5': '5',
  '4': '4',
  '': '3',
};

export interface Dependencies {
  readonly checks: string[];
  /** Those whose compiler flags are used. */
  readonly stems: string[];
  readonly includes: string[];
  readonly libs: string[];
}

export function dependenciesOf(reading: Reading): Dependencies {
  // Each is asked for, so that none is reported as lost.
  const uses = (...names: string[]): boolean =>
    names.filter((name) => reading.has(`USE_${name}`)).length > 0;
  const [lua] = Object.entries(LUA_VERSIONS).filter(([version]) => uses(`LUA${version}`));
  const hasGtk = uses('GTK', 'GDK', 'GTK3');
  const isWanted: Record<Stem, boolean> = {
    IUP: uses('IUP', 'IUP3', 'IUPLUA', 'IUPCONTROLS'),
    CD: uses('CD', 'CDLUA', 'IUPCONTROLS'),
    IM: uses('IM', 'IMLUA'),
    LUA: lua !== undefined,
    CAIRO: uses('CAIRO'),
    FREETYPE: reading.has('LINK_FREETYPE'),
    ZLIB: reading.has('LINK_ZLIB') || (uses('IM', 'IMLUA') && !reading.has('NO_ZLIB')),
    GLUT: uses('GLUT'),
    GLU: uses('OPENGL', 'GLUT'),
    OPENGL: uses('OPENGL', 'GLUT'),
    MOTIF: uses('MOTIF') && !isWindows(reading.host),
    GTK3: uses('GTK3'),
    GTK2: hasGtk && !uses('GTK3'),
    QT: uses('QT'),
    X11: uses('X11', 'MOTIF') && !isWindows(reading.host),
    OPENMP: uses('OPENMP'),
    MATH: true,
  };
  if (lua && !/^5[34]$/.test(lua[0]))
    reading.note(
      `USE_LUA${lua[0]}`,
      'this takes Lua 5.3 or 5.4; for another, give configure LUA_CFLAGS and LUA_LIBS',
    );
  if (isWanted.QT) reading.note('USE_QT', 'this takes Qt 6 or 5, where Tecmake took Qt 4');

  const stems = STEMS.filter((stem) => isWanted[stem]);
  // A project that says where IUP, CD or IM lies has the headers from there.
  const placed = stems.filter((stem) => /^(?:IUP|CD|IM)$/.test(stem) && reading.placeOf(stem));
  for (const stem of placed)
    reading.note(
      stem,
      `only the headers are taken from there; give configure ${stem}_LIBS, unless it is installed`,
    );

  const suffix = lua?.[1] ?? '';
  const companions: [boolean, string][] = [
    [uses('IUPCONTROLS') && uses('IUPLUA'), `iupluacontrols${suffix}`],
    [uses('IUPCONTROLS'), 'iupcontrols'],
    [uses('IMLUA'), `imlua${suffix}`],
    [uses('CDLUA') || (uses('IUPCONTROLS') && uses('IUPLUA')), `cdlua${suffix}`],
    [uses('IUPLUA') && isWanted.CD, `iupluacd${suffix}`],
    [uses('IUPLUA') && isWanted.OPENGL, `iupluagl${suffix}`],
    [uses('IUPLUA'), `iuplua${suffix}`],
    [isWanted.IUP && isWanted.CD, 'iupcd'],
    [isWanted.IUP && isWanted.OPENGL, 'iupgl'],
    [isWanted.CD && isWanted.CAIRO, 'cdcairo'],
  ];
  const besideX11 = isWanted.X11 ? Object.entries(BESIDE_X11) : [];
  const isLuaLeftToLoader =
    reading.has('NO_LUALINK') && !/mingw|cygwin|darwin/.test(reading.host.system);
  return {
    checks: [
      ...[...stems]
        .reverse()
        .map((stem) =>
          placed.includes(stem) ? CHECKS[stem].replace(/, subdirs=.*/, ')') : CHECKS[stem],
        ),
      ...besideX11.map(([name, symbol]) => `CHECK_LIB(${name}, ${symbol}, using=X11)`),
    ],
    stems,
    includes: placed.flatMap((stem) => reading.words(stem).map((root) => `${root}/include`)),
    libs: [
      ...companions.flatMap(([isLinked, name]) => (isLinked ? `-l${name}` : [])),
      ...stems
        .filter((stem) => !(stem === 'LUA' && isLuaLeftToLoader))
        .flatMap((stem) => [
          ...(stem === 'X11' ? besideX11.map(([name]) => name.toUpperCase()) : []),
          stem,
        ])
        .map((stem) => `\${${stem}_LIBS}`),
    ],
  };
}
