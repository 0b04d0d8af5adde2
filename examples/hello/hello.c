#include <config/progname.h>
#include <config/threads.h>
#include <config/version.h>

#include <stdio.h>
#ifdef __APPLE__
#include <OpenGL/gl.h>
#else
#include <GL/gl.h>
#endif
#if THREADS
#include <pthread.h>
#endif

static void *
greet(void *from)
{
	printf("Hello from %s %s, on the %s thread\n", PROGNAME, VERSION, (char *)from);
	return NULL;
}

int
main(void)
{
	/* A call would need a window; the address shows that the library is linked. */
	void (*volatile flush)(void) = (void (*)(void))glFlush;
#if THREADS
	pthread_t thread;

	if (pthread_create(&thread, NULL, greet, "second") != 0 || pthread_join(thread, NULL) != 0)
		return 1;
#else
	greet("main");
#endif
	return flush == NULL;
}
