/* What must be known of a whole workbook before any formula is rewritten: its sheets and names. */
#ifndef PORTABLE_SURVEY_H
#define PORTABLE_SURVEY_H

#include "portable/address.h"
#include "portable/xml.h"

/* What an expression involves, in itself or through names. */
enum {
    TRAIT_CALLS = 1,     /* a VaporCalc function */
    TRAIT_ARRAY = 2,     /* something that may have several values */
    TRAIT_RANDOM = 4,    /* a new value at each mention */
    TRAIT_VOLATILE = 8,  /* another value in another copy of the workbook */
    TRAIT_NOT_LIVE = 16, /* a named formula that was fixed */
};

typedef struct {
    span name; /* escaped */
    size_t columns_used;
} surveyed_sheet;

typedef struct {
    xml_tag tag;
    size_t
        first_namesake; /* sheets may each have their own name, alike; the first has the traits */
    unsigned traits;
    bool is_fixed_area; /* it has no namesake, and means `cells` wherever it is used */
    area cells;
} surveyed_name;

typedef struct {
    buffer sheets, names;
    map sheet_index, name_index;
    bool has_volatile_cells;
} survey;

/* The result points into the document. */
survey survey_make(span document, bool *exhausted);
void survey_free(survey *s);

/* NULL past the last, or if there is none. */
surveyed_sheet *survey_sheet(const survey *s, size_t index);
surveyed_name *survey_name(const survey *s, size_t index);
const surveyed_name *survey_find_name(const survey *s, span name);

unsigned survey_traits(const survey *s, span expression);

/* Gives each name the traits of the names that it uses. */
void survey_spread_traits(survey *s);

/* The cell from which the references in a name, validation or conditional format count. */
position survey_base_cell(const survey *s, const xml_tag *tag, size_t home);

#endif
