/* Definition texts. One that opens must be written again as a text that opens. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = text_of(data, size);
    const vapor_substance *s = NULL;
    vapor_table *block = NULL;
    char *again = NULL;
    if (open_and_probe(text) && vapor_open(text, &s, NULL) == VAPOR_OK &&
        vapor_inputs(s, &block) == VAPOR_OK) {
        require(vapor_define(block, &again, NULL) == VAPOR_OK);
    }
    vapor_free(again);
    vapor_free(block);
    vapor_close(s);
    free(text);
    return 0;
}
