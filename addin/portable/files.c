#define _POSIX_C_SOURCE 200809L // NOLINT: the name is the standard's

#include "portable/files.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char url_scheme[] = "file://";
static const char hex_digits[] = "0123456789abcdefABCDEF";

const file_format *format_at(size_t index)
{
    static const file_format formats[] = {
        {".xlsx", "Excel workbook (.xlsx)", "Calc MS Excel 2007 XML"},
        {".ods", "OpenDocument spreadsheet (.ods)", "calc8"}};
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}

const file_format *format_of(const char *path)
{
    const char *point = strrchr(path, '.');
    for (size_t i = 0; point != NULL && format_at(i) != NULL; i++) {
        if (span_equals_in_any_case(span_of(point), span_of(format_at(i)->extension))) {
            return format_at(i);
        }
    }
    return NULL;
}

bool file_exists(const char *path)
{
    struct stat facts;
    return lstat(path, &facts) == 0;
}

bool file_copy(const char *from, const char *to)
{
    FILE *input = fopen(from, "rb");
    FILE *output = input != NULL ? fopen(to, "wb") : NULL;
    bool sound = output != NULL;
    while (sound && !feof(input)) {
        char bytes[BUFSIZ];
        const size_t count = fread(bytes, 1, sizeof bytes, input);
        sound = !ferror(input) && fwrite(bytes, 1, count, output) == count;
    }
    sound = (output == NULL || fclose(output) == 0) && sound;
    return (input == NULL || fclose(input) == 0) && sound;
}

bool file_write(const char *path, span bytes)
{
    FILE *file = fopen(path, "wb");
    if (file == NULL) {
        return false;
    }
    const bool complete = fwrite(bytes.start, 1, bytes.length, file) == bytes.length;
    return fclose(file) == 0 && complete;
}

bool folder_make_private(buffer *path)
{
    const char *parent = getenv("TMPDIR");
    buffer_print(path, "%s/vaporcalc-XXXXXX", parent != NULL && parent[0] == '/' ? parent : "/tmp");
    return path->length > 0 && mkdtemp(path->bytes) != NULL;
}

void path_to_url(const char *path, buffer *url)
{
    buffer_put(url, url_scheme);
    for (const unsigned char *at = (const unsigned char *)path; *at != '\0'; at++) {
        const bool plain =
            (*at >= '-' && *at <= '9') || (*at >= 'A' && *at <= 'Z') || (*at >= 'a' && *at <= 'z');
        buffer_print(url, plain ? "%c" : "%%%02X", *at);
    }
}

bool path_from_url(const char *url, buffer *path)
{
    if (strncmp(url, url_scheme, strlen(url_scheme)) != 0 || url[strlen(url_scheme)] != '/') {
        return false;
    }
    for (const char *at = url + strlen(url_scheme); *at != '\0'; at++) {
        char byte = *at;
        if (byte == '%' && strspn(at + 1, hex_digits) >= 2) {
            byte = (char)strtol((const char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        }
        buffer_add(path, (span){&byte, 1});
    }
    return true;
}

static vapor_status refuse_existing(const char *target, vapor_reason *why)
{
    return FAILURE(why, VAPOR_INVALID, "%s exists already. --force replaces it.", target);
}

vapor_status target_check(const char *source, const char *target, bool replace, vapor_reason *why)
{
    struct stat own;
    struct stat other;
    if (stat(source, &own) == 0 && stat(target, &other) == 0 && own.st_dev == other.st_dev &&
        own.st_ino == other.st_ino) {
        return FAILURE(why, VAPOR_INVALID, "%s is the workbook itself. Give the copy another name.",
                       target);
    }
    if (format_of(target) == NULL) {
        return FAILURE(why, VAPOR_INVALID, "The name of the copy must end in .xlsx or .ods.");
    }
    return replace || !file_exists(target) ? VAPOR_OK : refuse_existing(target, why);
}

vapor_status target_publish(const char *finished, const char *target, bool replace,
                            vapor_reason *why)
{
    /* A link never replaces a file that has appeared meanwhile, but not every file system has them.
     */
    if (!replace && link(finished, target) == 0) {
        unlink(finished);
        return VAPOR_OK;
    }
    if (!replace && file_exists(target)) {
        return refuse_existing(target, why);
    }
    struct stat old;
    if (stat(target, &old) == 0 && S_ISREG(old.st_mode)) {
        chmod(finished, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    }
    return rename(finished, target) == 0
               ? VAPOR_OK
               : FAILURE(why, VAPOR_INVALID, "%s cannot be written: %s.", target, strerror(errno));
}
