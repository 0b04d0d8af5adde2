/* Prints the area of a hexagon, or what the plug-in named in the argument makes of it. */

#include <atlas/atlas.h>

#include <stdio.h>

#ifdef _WIN32
#include <windows.h>
#define OPEN(path) LoadLibraryA(path)
#define FIND(plugin, name) (void *)GetProcAddress(plugin, name)
#else
#include <dlfcn.h>
#define OPEN(path) dlopen(path, RTLD_NOW)
#define FIND(plugin, name) dlsym(plugin, name)
#endif

int
main(int argc, char **argv)
{
	double (*area)(int) = atlas_area;

	if (argc > 1) {
		void *plugin = OPEN(argv[1]);

		if (plugin == NULL || (*(void **)&area = FIND(plugin, "plugin_area")) == NULL) {
			fprintf(stderr, "atlas: cannot load %s\n", argv[1]);
			return 1;
		}
	}
	printf("%.*f\n", DIGITS, area(6));
	return 0;
}
