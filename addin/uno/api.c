#include "uno/api.h"

#include <stdint.h>
#include <string.h>

rtl_uString *ustring_new(const char *text)
{
    rtl_uString *string = NULL;
    rtl_string2UString(&string, text, (sal_Int32)strlen(text), RTL_TEXTENCODING_UTF8,
                       OSTRING_TO_OUSTRING_CVTFLAGS);
    if (string == NULL) {
        rtl_uString_new(&string);
    }
    return string;
}

bool ustring_equals(const rtl_uString *string, const char *ascii)
{
    return rtl_ustr_ascii_compare_WithLength(string->buffer, string->length, ascii) == 0;
}

size_t ustring_utf8_size(const rtl_uString *string)
{
    return 3 * (size_t)string->length + 1;
}

/* Written out, not left to rtl_uString2String, to spare every cell three allocations. */
void ustring_to_utf8(const rtl_uString *string, char *text)
{
    unsigned char *out = (unsigned char *)text;
    const sal_Unicode *end = string->buffer + string->length;
    for (const sal_Unicode *unit = string->buffer; unit < end; unit++) {
        uint32_t code = *unit;
        if (code - 1 < 0x7F) {
            *out++ = (unsigned char)code;
            continue;
        }
        if ((code & 0xFC00) == 0xD800 && unit + 1 < end && (unit[1] & 0xFC00) == 0xDC00) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (*++unit & 0x3FFU));
        } else if (code == 0 || (code & 0xF800) == 0xD800) {
            code = 0xFFFD;
        }
        const int trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        *out++ = (unsigned char)(0xFF80U >> trailing | code >> 6 * trailing);
        for (int i = trailing - 1; i >= 0; i--) {
            *out++ = (unsigned char)(0x80 | (code >> 6 * i & 0x3F));
        }
    }
    *out = '\0';
}

typelib_TypeDescriptionReference *builtin_type(typelib_TypeClass type_class)
{
    return *typelib_static_type_getByTypeClass(type_class);
}

typelib_TypeDescriptionReference *named_type(typelib_TypeClass type_class, const char *name)
{
    typelib_TypeDescriptionReference *type = NULL;
    typelib_typedescriptionreference_newByAsciiName(&type, type_class, name);
    return type;
}

uno_Sequence *sequence_new(const char *type_name, size_t count)
{
    typelib_TypeDescriptionReference *type = named_type(typelib_TypeClass_SEQUENCE, type_name);
    uno_Sequence *sequence = NULL;
    const bool made = uno_type_sequence_construct(&sequence, type, NULL, (sal_Int32)count, NULL);
    typelib_typedescriptionreference_release(type);
    return made ? sequence : NULL;
}

void sequence_release(uno_Sequence *sequence, const char *type_name)
{
    if (sequence != NULL) {
        typelib_TypeDescriptionReference *type = named_type(typelib_TypeClass_SEQUENCE, type_name);
        uno_type_destructData(&sequence, type, NULL);
        typelib_typedescriptionreference_release(type);
    }
}
