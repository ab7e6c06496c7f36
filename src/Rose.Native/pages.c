/*
 * The collector takes memory in steps of 64 kB, and Linux gives a huge page only where all its 2 MB can be written. Touching fresh
 * memory 4 kB at a time is a quarter of the work on C60 in a virtual machine. So the linker puts these around two calls (--wrap),
 * and each step reaches to the end of its huge page. The collector never sees the rest, which stays zero.
 */
#define _GNU_SOURCE
#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/types.h>

enum
{
    HugePage = 2 << 20,

    /* A small molecule needs less than this in all, and would pay more for clearing huge pages than it saves. */
    SmallHeap = 4 << 20,

    /* The collector gives the ends of its reservation back, to align it. */
    Margin = 8 << 20,
};

void *__real_mmap64(void *start, size_t length, int protection, int flags, int file, off64_t offset);
int __real_mprotect(void *start, size_t length, int protection);

static uintptr_t heap_start, heap_end;
static atomic_size_t taken;

/* The heap is the largest reservation, and is made before there is a second thread. */
void *__wrap_mmap64(void *start, size_t length, int protection, int flags, int file, off64_t offset)
{
    void *mapped = __real_mmap64(start, length, protection, flags, file, offset);
    if (mapped != MAP_FAILED && start == NULL && protection == PROT_NONE && taken == 0 && length > heap_end - heap_start)
    {
        heap_start = (uintptr_t)mapped;
        heap_end = heap_start + length;
    }
    return mapped;
}

int __wrap_mprotect(void *start, size_t length, int protection)
{
    uintptr_t first = (uintptr_t)start, end = (first + length + HugePage - 1) / HugePage * HugePage;
    int grows_heap = protection == (PROT_READ | PROT_WRITE) && first >= heap_start && end + Margin <= heap_end;
    size_t total = grows_heap ? atomic_fetch_add(&taken, length) + length : 0;
    if (total < SmallHeap || __real_mprotect(start, end - first, protection) != 0)
        return __real_mprotect(start, length, protection);

    /* The collector goes on to mark its own part for core dumps, and a huge page cannot span two marks. */
    madvise(start, end - first, MADV_DODUMP);
    madvise(start, end - first, MADV_HUGEPAGE);
    return 0;
}
