/*
 * These functions of the C library load the machine's shared libraries, and crash a static program if those are of another version.
 * The runtime refers to them, but Rose needs none, so the linker puts these in their place (--wrap), which find nothing.
 */
#include <errno.h>
#include <stddef.h>

void *__wrap_dlopen(void) { return NULL; }
int __wrap_getgrouplist(void) { errno = ENOSYS; return -1; }
int __wrap_getgrgid_r(void) { return ENOSYS; }
int __wrap_getpwnam_r(void) { return ENOSYS; }
int __wrap_getpwuid_r(void) { return ENOSYS; }
