#include "uno/object.h"

static const char *const common_interfaces[] = {"com.sun.star.uno.XInterface",
                                                "com.sun.star.lang.XTypeProvider",
                                                "com.sun.star.lang.XServiceInfo", NULL};

static size_t length_of(const char *const *names)
{
    size_t count = 0;
    while (names[count] != NULL) {
        count++;
    }
    return count;
}

static bool is_listed(const rtl_uString *name, const char *const *names)
{
    while (*names != NULL && !ustring_equals(name, *names)) {
        names++;
    }
    return *names != NULL;
}

static void query_interface(uno_object *self, void *result, void **arguments)
{
    typelib_TypeDescriptionReference *type = *(typelib_TypeDescriptionReference **)arguments[0];
    if (is_listed(type->pTypeName, common_interfaces) ||
        is_listed(type->pTypeName, self->interfaces)) {
        uno_type_any_construct(result, &self, type, NULL);
    } else {
        uno_any_construct(result, NULL, NULL, NULL);
    }
}

static void get_types(uno_object *self, void *result, void **arguments)
{
    (void)arguments;
    const size_t own = length_of(self->interfaces);
    uno_Sequence *types = sequence_new("[]type", own + length_of(common_interfaces));
    for (size_t i = 0; types != NULL && i < (size_t)types->nElements; i++) {
        typelib_typedescriptionreference_newByAsciiName(
            (typelib_TypeDescriptionReference **)sequence_elements(types) + i,
            typelib_TypeClass_INTERFACE,
            i < own ? self->interfaces[i] : common_interfaces[i - own]);
    }
    *(uno_Sequence **)result = types;
}

static void get_implementation_id(uno_object *self, void *result, void **arguments)
{
    (void)self;
    (void)arguments;
    *(uno_Sequence **)result = sequence_new("[]byte", 0);
}

static void get_implementation_name(uno_object *self, void *result, void **arguments)
{
    (void)arguments;
    *(rtl_uString **)result = ustring_new(self->implementation);
}

static void supports_service(uno_object *self, void *result, void **arguments)
{
    *(sal_Bool *)result = is_listed(*(rtl_uString **)arguments[0], self->services);
}

static void get_service_names(uno_object *self, void *result, void **arguments)
{
    (void)arguments;
    uno_Sequence *names = sequence_new("[]string", length_of(self->services));
    for (size_t i = 0; names != NULL && self->services[i] != NULL; i++) {
        rtl_uString_newFromAscii((rtl_uString **)sequence_elements(names) + i, self->services[i]);
    }
    *(uno_Sequence **)result = names;
}

static const uno_method common_methods[] = {
    {"queryInterface", query_interface},
    {"getTypes", get_types},
    {"getImplementationId", get_implementation_id},
    {"getImplementationName", get_implementation_name},
    {"supportsService", supports_service},
    {"getSupportedServiceNames", get_service_names},
    {NULL, NULL},
};

static const uno_method *find_method(const uno_method *methods, const rtl_uString *name)
{
    while (methods->name != NULL && !ustring_equals(name, methods->name)) {
        methods++;
    }
    return methods->name != NULL ? methods : NULL;
}

void object_keep(uno_Interface *self)
{
    (void)self;
}

void object_dispatch(uno_Interface *self, const typelib_TypeDescription *member, void *result,
                     void **arguments, uno_Any **exception)
{
    uno_object *object = (uno_object *)self;
    const typelib_InterfaceMethodTypeDescription *description = (const void *)member;
    const uno_method *method = find_method(object->methods, description->aBase.pMemberName);
    if (method == NULL) {
        method = find_method(common_methods, description->aBase.pMemberName);
    }
    /* A method that is not listed does nothing, and returns its type's default. */
    if (method != NULL) {
        method->run(object, result, arguments);
    } else if (description->pReturnTypeRef->eTypeClass != typelib_TypeClass_VOID) {
        uno_type_constructData(result, description->pReturnTypeRef);
    }
    *exception = NULL;
}
