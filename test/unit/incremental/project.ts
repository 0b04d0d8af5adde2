// A project of three folders, as a value: the files that it stands for, and the edits of its author.

export const FOLDERS = ['base', 'mid', 'app'] as const;

const part = (name) => ({
  name,
  sources: { [`${name}1`]: 1, [`${name}2`]: 2 },
  header: 1,
  flag: 0,
  isShared: false,
});

export const newProject = () => ({
  base: part('base'),
  mid: part('mid'),
  app: part('app'),
  template: 1,
  nextName: 3,
  /** Files by path that the author wrote where a product once was. */
  handWritten: {},
});

function makefile(project, folder) {
  const { name, sources, flag, isShared } = project[folder];
  const used = project[FOLDERS[FOLDERS.indexOf(folder) - 1]];
  const names = Object.keys(sources).map((source) => `${source}.c`);
  return [
    'TOP=..',
    'include ${TOP}/Makefile.config',
    folder === 'app' ? `PROG=${name}` : `LIB=${name}\nLIB_SHARED=${isShared ? 'Yes' : 'No'}`,
    `SRCS=sum.c ${names.join(' ')}`,
    `CFLAGS+=-I\${TOP} -isystem inc -DFLAG=${flag}`,
    used ? `USES=../${FOLDERS[FOLDERS.indexOf(folder) - 1]}/lib${used.name}` : '',
    `include \${TOP}/mk/build.${folder === 'app' ? 'prog' : 'lib'}.mk\n`,
  ].join('\n');
}

function sum(project, folder) {
  const below = FOLDERS.slice(0, FOLDERS.indexOf(folder)).slice(-1);
  const names = [...Object.keys(project[folder].sources), ...below.map((name) => `sum_${name}`)];
  const total = names.map((name) => `${name}()`).join(' + ');
  return `#include <stdio.h>\nint ${names.map((name) => `${name}(void)`).join(', ')};\n${
    folder === 'app'
      ? `int main(void) { return printf("%d", ${total}) < 0; }\n`
      : `int sum_${folder}(void) { return ${total}; }\n`
  }`;
}

/** All of the author's files, by path. */
export function filesOf(project) {
  const files = {
    Makefile: 'TOP=.\ninclude Makefile.config\nSUBDIR=app mid base\ninclude mk/build.subdir.mk\n',
    'v.h.in': `#define TEMPLATE ${project.template}\n`,
    ...project.handWritten,
  };
  for (const folder of FOLDERS) {
    files[`${folder}/Makefile`] = makefile(project, folder);
    files[`${folder}/sum.c`] = sum(project, folder);
    files[`${folder}/inc/n.h`] = `#define HEADER ${project[folder].header}\n`;
    for (const [name, value] of Object.entries(project[folder].sources)) {
      files[`${folder}/${name}.c`] =
        `#include <n.h>\n#include "v.h"\nint ${name}(void) { return ${value} + HEADER + FLAG + TEMPLATE; }\n`;
    }
  }
  return files;
}

/** What the program prints. */
export const answerOf = (project) =>
  FOLDERS.flatMap((folder) => {
    const { sources, header, flag } = project[folder];
    return Object.values(sources).map((value) => value + header + flag + project.template);
  }).reduce((a, b) => a + b);

const pick = (part, number) =>
  Object.keys(part.sources).at(number % Object.keys(part.sources).length);

function renameSource(project, folder, number) {
  const old = pick(project[folder], number);
  project[folder].sources[`${folder}${project.nextName++}`] = project[folder].sources[old];
  Reflect.deleteProperty(project[folder].sources, old);
  return `${old}.o`;
}

function renameProduct(project, folder) {
  const { name } = project[folder];
  project[folder].name = `${folder}${project.nextName++}`;
  return folder === 'app' ? name : `lib${name}.a`;
}

/** Each changes the project in one folder. A rename returns the file name that it sets free. */
export const EDITS = {
  source: (project, folder, number) =>
    void (project[folder].sources[pick(project[folder], number)] += 1),
  header: (project, folder) => void project[folder].header++,
  flag: (project, folder) => void project[folder].flag++,
  template: (project) => void project.template++,
  kind: (project, folder) => void (project[folder].isShared = !project[folder].isShared),
  add: (project, folder, number) =>
    void (project[folder].sources[`${folder}${project.nextName++}`] = number),
  renameSource,
  renameProduct,
};
