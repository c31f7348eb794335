#include "portable/evaluate.h"

#include "portable/document.h"
#include "portable/token.h"

enum {
    MAX_COLUMNS = 1000,
    MAX_CELLS = 100000
};

bool is_literal(span expression)
{
    double number = 0;
    return expression.length == 0 || token_alone(expression).kind == TOKEN_TEXT ||
           token_read_number(expression, &number);
}

static void add_literal(span expression, grid *values)
{
    content value = {.kind = CONTENT_NUMBER};
    buffer text = {.exhausted = values->cells.exhausted};
    if (!token_read_number(expression, &value.number)) {
        const token quoted = token_alone(expression);
        token_unquote(&text, &quoted);
        value = (content){CONTENT_TEXT, 0, buffer_text(&text)};
    }
    grid_add(values, value);
    buffer_free(&text);
}

static bool fits(area cells)
{
    return cells.columns <= MAX_COLUMNS && cells.columns * cells.rows <= MAX_CELLS &&
           cells.first.column + cells.columns <= SHEET_COLUMNS &&
           cells.first.row + cells.rows <= SHEET_ROWS;
}

/* Whether the expression is just some cells, by address or by name. */
static bool find_cells(const survey *workbook, span expression, position at, area *cells)
{
    const token t = token_alone(expression);
    const surveyed_name *name = t.kind == TOKEN_NAME ? survey_find_name(workbook, t.inner) : NULL;
    if (name != NULL) {
        *cells = name->cells;
        return name->is_fixed_area;
    }
    bool is_absolute = false;
    return t.kind == TOKEN_REFERENCE &&
           address_read(t.inner, &workbook->sheet_index, at.sheet, cells, &is_absolute);
}

/* Thousands of formulas may name the same cell for their substance. */
static bool read_cell(conversion *c, area cell, grid *values)
{
    size_t index = grid_count(&c->known_values);
    if (!map_find(&c->known_cells, KEY_OF(cell.first), &index)) {
        if (!c->calc->read(c->calc, BOOK_SOURCE, cell, &c->known_values)) {
            return false;
        }
        map_add(&c->known_cells, KEY_OF(cell.first), index);
    }
    grid_add(values, grid_at(&c->known_values, index));
    return true;
}

/* Grows `cells` to the size of the array that an expression gives. */
static bool measure(conversion *c, const char *expression, area *cells)
{
    buffer formula = {.exhausted = &c->exhausted};
    grid size = grid_new(&c->exhausted);
    buffer_print(&formula, "=IF({1;0};COLUMNS(ISERROR(%s));ROWS(ISERROR(%s)))", expression,
                 expression);
    const bool found = c->calc->try_formula(c->calc, (area){cells->first, 2, 1},
                                            buffer_text(&formula), true, &size);
    size_t *counts[] = {&cells->columns, &cells->rows};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        const content count = grid_at(&size, i); /* an error for a single value */
        if (count.kind == CONTENT_NUMBER && count.number >= 1) {
            *counts[i] = count.number < SHEET_ROWS ? (size_t)count.number : SHEET_ROWS;
        }
    }
    grid_free(&size);
    buffer_free(&formula);
    return found;
}

/* Beside the sheet's last column and in the same row, where a range means the same cell. */
static bool probe(conversion *c, span expression, position at, bool as_array, grid *values)
{
    if (!c->probe_is_open) {
        c->probe_is_open = true;
        document_open(c, PASS_PROBE);
    }
    const surveyed_sheet *sheet = survey_sheet(&c->workbook, at.sheet);
    if (sheet == NULL || c->failed || c->exhausted) {
        return false;
    }
    area cells = {{at.sheet, sheet->columns_used + 1, at.row}, 1, 1};
    buffer text = {.exhausted = &c->exhausted};
    buffer formula = {.exhausted = &c->exhausted};
    token_translate(&text, expression);
    const char *e = buffer_text(&text);
    if (as_array) {
        buffer_print(&formula, "=IF(ISBLANK(%s);\"\";%s)", e, e);
    } else {
        buffer_print(&formula, "=%s", e);
    }
    const bool found =
        (!as_array || measure(c, e, &cells)) && fits(cells) &&
        c->calc->try_formula(c->calc, cells, buffer_text(&formula), as_array, values);
    values->columns = cells.columns;
    buffer_free(&formula);
    buffer_free(&text);
    return found;
}

bool evaluate(conversion *c, span expression, position at, bool as_array, grid *values)
{
    if (is_literal(expression)) {
        add_literal(expression, values);
        return true;
    }
    area cells;
    const bool is_area = find_cells(&c->workbook, expression, at, &cells);
    if (is_area && cells.columns * cells.rows == 1) {
        return read_cell(c, cells, values);
    }
    if (is_area && as_array) {
        values->columns = cells.columns;
        return fits(cells) && c->calc->read(c->calc, BOOK_SOURCE, cells, values);
    }
    return probe(c, expression, at,
                 as_array && (survey_traits(&c->workbook, expression) & TRAIT_ARRAY) != 0, values);
}
