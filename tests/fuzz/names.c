/* Substance names, with their suffixes. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = text_of(data, size);
    open_and_probe(text);
    free(text);
    return 0;
}
