#include "uno/portable_copy.h"

#include "portable/conversion.h"
#include "portable/files.h"
#include "uno/package.h"
#include "uno/workbook.h"

#include <stdio.h>
#include <string.h>

static const char native_filter[] = "calc8";

typedef struct {
    calculator base;
    uno_Interface *books[BOOK_COUNT];
    buffer folder;
    buffer paths[BOOK_COUNT]; /* in that folder */
    buffer export; /* the recalculated source, there too, from which the others are made */
    bool exhausted;
} hidden_books;

static bool open_book(calculator *self, book_role role, span document)
{
    hidden_books *h = (hidden_books *)self;
    const char *path = buffer_text(&h->paths[role]);
    workbook_close(h->books[role]);
    const bool written =
        file_copy(buffer_text(&h->export), path) && package_replace_content(path, document);
    h->books[role] = written ? workbook_open(path, false) : NULL;
    if (role == BOOK_PROBE) {
        invoke(h->books[role], "sheet.XCalculatable::enableAutomaticCalculation", NULL,
               ARGUMENTS(&(sal_Bool){true}));
    }
    return h->books[role] != NULL;
}

static bool read_book(calculator *self, book_role role, area cells, grid *values)
{
    return workbook_read(((hidden_books *)self)->books[role], cells, values);
}

static bool try_formula(calculator *self, area cells, const char *formula, bool as_array,
                        grid *values)
{
    return workbook_try(((hidden_books *)self)->books[BOOK_PROBE], cells, formula, as_array,
                        values);
}

/* An open workbook is duplicated, since recalculating it would change it. */
static vapor_status open_source(hidden_books *h, const copy_request *request, vapor_reason *why)
{
    const char *path = request->source;
    if (request->open_workbook != NULL) {
        path = buffer_text(&h->paths[BOOK_SOURCE]);
        if (!workbook_save(request->open_workbook, path, native_filter)) {
            return FAILURE(why, VAPOR_INVALID, "%s cannot be written.", path);
        }
    }
    h->books[BOOK_SOURCE] = workbook_open(path, true);
    return h->books[BOOK_SOURCE] != NULL
               ? VAPOR_OK
               : FAILURE(why, VAPOR_INVALID,
                         "%s is not a workbook that Calc can open without a password.",
                         request->open_workbook != NULL ? "This" : path);
}

static vapor_status convert(hidden_books *h, buffer *report, vapor_reason *why)
{
    const char *path = buffer_text(&h->export);
    buffer source = {.exhausted = &h->exhausted};
    const vapor_status status = workbook_save(h->books[BOOK_SOURCE], path, native_filter) &&
                                        package_read_content(path, &source)
                                    ? portable_convert(&h->base, buffer_span(&source), report, why)
                                    : FAILURE(why, VAPOR_INVALID, "%s cannot be written.", path);
    buffer_free(&source);
    return status;
}

/* First under a unique name in the target's folder, from which links to other files count. */
static vapor_status save_copy(hidden_books *h, const copy_request *request, vapor_reason *why)
{
    const file_format *format = format_of(request->target);
    buffer draft = {.exhausted = &h->exhausted};
    buffer_print(&draft, "%.*s/.%s%s", (int)(strrchr(request->target, '/') - request->target),
                 request->target, strrchr(buffer_text(&h->folder), '/') + 1, format->extension);
    const vapor_status status =
        !h->exhausted && workbook_save(h->books[BOOK_COPY], buffer_text(&draft), format->filter)
            ? target_publish(buffer_text(&draft), request->target, request->replace, why)
            : FAILURE(why, VAPOR_INVALID,
                      "%s cannot be written. Check that its folder exists, is yours to write in, "
                      "and has room.",
                      request->target);
    remove(buffer_text(&draft));
    buffer_free(&draft);
    return status;
}

static void remove_file(buffer *path)
{
    remove(buffer_text(path));
    buffer_free(path);
}

vapor_status portable_copy_save(const copy_request *request, buffer *report, vapor_reason *why)
{
    static const char *const names[BOOK_COUNT] = {"source.ods", "probe.ods", "copy.ods"};
    vapor_status status = target_check(request->source, request->target, request->replace, why);
    if (status != VAPOR_OK) {
        return status;
    }
    hidden_books h = {.base = {open_book, read_book, try_formula},
                      .folder.exhausted = &h.exhausted,
                      .export.exhausted = &h.exhausted};
    if (!folder_make_private(&h.folder)) {
        buffer_free(&h.folder);
        return FAILURE(why, VAPOR_INVALID, "No temporary folder can be made.");
    }
    buffer_print(&h.export, "%s/export.ods", buffer_text(&h.folder));
    for (size_t i = 0; i < BOOK_COUNT; i++) {
        h.paths[i].exhausted = &h.exhausted;
        buffer_print(&h.paths[i], "%s/%s", buffer_text(&h.folder), names[i]);
    }
    status = h.exhausted ? VAPOR_NO_MEMORY : open_source(&h, request, why);
    if (status == VAPOR_OK) {
        status = convert(&h, report, why);
    }
    if (status == VAPOR_OK) {
        status = save_copy(&h, request, why);
    }
    for (size_t i = 0; i < BOOK_COUNT; i++) {
        workbook_close(h.books[i]);
        remove_file(&h.paths[i]);
    }
    remove_file(&h.export);
    remove_file(&h.folder);
    return h.exhausted ? OUT_OF_MEMORY(why) : status;
}
