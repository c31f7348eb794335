/* LibreOffice's binary UNO headers, made to compile as C, and its strings and sequences. */
#ifndef ADDIN_API_H
#define ADDIN_API_H

#include <stdbool.h>
#include <stddef.h>

#include <rtl/ustring.h>
#include <typelib/typeclass.h>

/* typedescription.h uses an enum's tag as a type, and defines a function as plain `inline`. */
typedef enum _typelib_TypeClass _typelib_TypeClass; // NOLINT: the name is the header's
#define inline static inline                        // NOLINT
#include <typelib/typedescription.h>
#undef inline

#include <uno/any2.h>
#include <uno/data.h>
#include <uno/dispatcher.h>
#include <uno/sequence2.h>

/* A new string from UTF-8; the empty string if memory has run out. */
rtl_uString *ustring_new(const char *text);

bool ustring_equals(const rtl_uString *string, const char *ascii);

/* The most bytes that ustring_to_utf8() writes, the terminator included. */
size_t ustring_utf8_size(const rtl_uString *string);
void ustring_to_utf8(const rtl_uString *string, char *text);

/* Types that UNO builds in, such as typelib_TypeClass_STRING. Not to be released. */
typelib_TypeDescriptionReference *builtin_type(typelib_TypeClass type_class);

/* A type by its name, such as "[]string". Release it with typelib_typedescriptionreference_release.
 */
typelib_TypeDescriptionReference *named_type(typelib_TypeClass type_class, const char *name);

/* A sequence of `count` default elements, of a type such as "[]any"; NULL if memory has run out. */
uno_Sequence *sequence_new(const char *type_name, size_t count);

void sequence_release(uno_Sequence *sequence, const char *type_name);

static inline void *sequence_elements(uno_Sequence *sequence)
{
    return sequence->elements;
}

#endif
