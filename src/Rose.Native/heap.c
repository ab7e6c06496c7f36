/*
 * The GNU C library reserves 64 MB of address space for each thread that allocates, which under `ulimit -v` leaves room for few.
 * Rose's threads hardly use that heap, so they can share one.
 */
#include <malloc.h>

#ifdef M_ARENA_MAX
__attribute__((constructor)) static void share_one_heap(void) { mallopt(M_ARENA_MAX, 1); }
#endif
