/* Tile.cs for AVX-512. The ahead-of-time compiler knows one instruction set for a whole program, so the native one links this in. */
#include <immintrin.h>
#include <stddef.h>

enum { Lanes = 8, Vectors = 3, Columns = 8 };

int rose_has_avx512(void) { return __builtin_cpu_supports("avx512f") != 0; }

/* c += factor a b, for packed panels a and b of the given depth. The sums run in the order of Tile.cs, so the bits are the same. */
__attribute__((target("avx512f")))
void rose_tile512(int depth, double factor, const double *a, const double *b, double *c, ptrdiff_t stride)
{
    /* The tile of c arrives while the sums run. It need not be aligned, so its last element may be in one more cache line. */
    for (int j = 0; j < Columns; j++)
    {
        for (int i = 0; i < Vectors; i++)
            __builtin_prefetch(c + j * stride + i * Lanes, 1);
        __builtin_prefetch(c + j * stride + Vectors * Lanes - 1, 1);
    }

    __m512d sums[Columns][Vectors] = {0};
    for (int k = 0; k < depth; k++, a += Vectors * Lanes, b += Columns)
    {
#pragma GCC unroll 8
        for (int j = 0; j < Columns; j++)
        {
#pragma GCC unroll 3
            for (int i = 0; i < Vectors; i++)
                sums[j][i] = _mm512_fmadd_pd(_mm512_loadu_pd(a + i * Lanes), _mm512_set1_pd(b[j]), sums[j][i]);
        }
    }
#pragma GCC unroll 8
    for (int j = 0; j < Columns; j++)
    {
#pragma GCC unroll 3
        for (int i = 0; i < Vectors; i++)
        {
            double *target = c + j * stride + i * Lanes;
            _mm512_storeu_pd(target, _mm512_fmadd_pd(sums[j][i], _mm512_set1_pd(factor), _mm512_loadu_pd(target)));
        }
    }
}
