/* On a processor that is too old the runtime would abort. This runs before it, and is compiled for any x86-64. */
#ifdef __x86_64__
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CAUSE "this processor lacks AVX2, which the native program needs"
#define ADVICE "use the .NET build of Rose, which runs on any processor"

__attribute__((constructor)) static void check_processor(int count, char **arguments)
{
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2"))
        return;

    const char *message = "error: " CAUSE "; " ADVICE;
    for (int i = 1; i < count; i++)
    {
        if (strcmp(arguments[i], "--json-messages") == 0)
        {
            message = "{\"level\":\"error\",\"message\":\"" CAUSE "; " ADVICE "\",\"code\":\"old_processor\","
                      "\"text\":\"" CAUSE "\",\"advice\":\"" ADVICE "\",\"facts\":{}}";
        }
    }
    fprintf(stderr, "%s\n", message);
    exit(1);
}
#endif
