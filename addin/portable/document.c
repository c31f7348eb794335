#include "portable/document.h"

#include "portable/cursor.h"
#include "portable/formula.h"

#include <string.h>

typedef struct {
    conversion *job;
    pass_kind kind;
    cursor c;
    const char *copied; /* the source is in `out` up to here */
    buffer out;
    buffer formula, rewritten;
    buffer value_rows; /* for each column, the row at which an array that became values ends */
} pass;

/* Copies the source up to `part`, and leaves that out. */
static void drop(pass *p, span part)
{
    buffer_add(&p->out, span_between(p->copied, part.start));
    p->copied = span_end(part);
}

static void move_to(pass *p, const char *place)
{
    drop(p, (span){place, 0});
}

static void drop_attributes(pass *p, const char *const *names)
{
    xml_attribute attribute;
    for (span rest = p->c.tag.attributes; xml_next_attribute(&rest, &attribute);) {
        if (span_is_among(attribute.name, names)) {
            drop(p, attribute.whole);
        }
    }
}

static span read_formula(pass *p, span escaped)
{
    buffer_cut(&p->formula, 0);
    buffer_cut(&p->rewritten, 0);
    xml_unescape(&p->formula, escaped);
    return buffer_span(&p->formula);
}

static void replace_formula(pass *p, span escaped)
{
    drop(p, escaped);
    xml_escape(&p->out, buffer_span(&p->rewritten));
}

/* The cell already holds its value, except that an error or an empty text needs a formula. */
static void keep_value(pass *p, bool had_formula)
{
    static const char *const formula_attributes[] = {"table:formula",
                                                     "table:number-matrix-columns-spanned",
                                                     "table:number-matrix-rows-spanned", NULL};
    const xml_tag *tag = &p->c.tag;
    drop_attributes(p, formula_attributes);
    const span type = xml_value(tag, "office:value-type");
    if ((type.length > 0 && !span_is(type, "string")) ||
        xml_value(tag, "office:string-value").length > 0) {
        return;
    }
    grid values = grid_new(&p->job->exhausted);
    if (!p->job->calc->read(p->job->calc, BOOK_SOURCE, (area){p->c.at, 1, 1}, &values)) {
        p->job->failed = true;
    }
    const content value = grid_at(&values, 0);
    if (value.kind == CONTENT_ERROR ||
        (had_formula && value.kind == CONTENT_TEXT && value.text[0] == '\0')) {
        move_to(p, span_end(tag->attributes));
        sheet_write_constant(&p->out, value);
    }
    grid_free(&values);
}

static size_t *value_rows_of(const pass *p, size_t column)
{
    return column < p->value_rows.length / sizeof(size_t) ? (size_t *)p->value_rows.bytes + column
                                                          : NULL;
}

static void make_values(pass *p)
{
    const area cells = cursor_area(&p->c);
    for (size_t i = 0; i < cells.columns && value_rows_of(p, cells.first.column + i) != NULL; i++) {
        *value_rows_of(p, cells.first.column + i) = cells.first.row + cells.rows;
    }
    keep_value(p, !cursor_is_array(&p->c));
}

static verdict convert_cell(pass *p, span formula, unsigned traits)
{
    size_t unused = 0;
    if (map_find(&p->job->disagreeing, KEY_OF(p->c.at), &unused)) {
        return VERDICT_DISAGREES;
    }
    const verdict own =
        formula_rewrite_cell(p->job, formula, p->c.at, cursor_is_array(&p->c), &p->rewritten);
    const verdict of_names = (traits & TRAIT_NOT_LIVE) != 0 ? VERDICT_GUARDED : VERDICT_LIVE;
    return own > of_names ? own : of_names;
}

static void visit_cell(pass *p)
{
    const span attribute = xml_value(&p->c.tag, "table:formula");
    const char *equals = memchr(attribute.start, '=', attribute.length);
    if (equals == NULL) {
        const size_t *value_rows = value_rows_of(p, p->c.at.column);
        if (value_rows != NULL && p->c.at.row < *value_rows) {
            keep_value(p, false);
        }
        return;
    }
    const span escaped = span_between(equals, span_end(attribute));
    const span formula = read_formula(p, escaped);
    const unsigned traits = survey_traits(&p->job->workbook, formula);
    verdict outcome = VERDICT_UNTOUCHED;
    if (p->kind != PASS_PROBE && (traits & TRAIT_CALLS) != 0) {
        outcome = convert_cell(p, formula, traits);
        ledger_add(&p->job->outcomes, cursor_area(&p->c), outcome);
    }
    if (outcome >= VERDICT_NO_FORMULA ||
        (p->kind != PASS_FINAL && (traits & TRAIT_VOLATILE) != 0)) {
        make_values(p);
    } else if (outcome != VERDICT_UNTOUCHED) {
        replace_formula(p, escaped);
    }
}

/* For a name, a validation or a conditional format. */
static verdict convert_other(pass *p, const xml_tag *tag, span escaped)
{
    const span formula = read_formula(p, escaped);
    if ((survey_traits(&p->job->workbook, formula) & TRAIT_CALLS) == 0) {
        return VERDICT_UNTOUCHED;
    }
    return formula_rewrite_other(p->job, formula,
                                 survey_base_cell(&p->job->workbook, tag, p->c.at.sheet),
                                 span_is(tag->name, "table:named-expression"), &p->rewritten);
}

static void report_other(pass *p)
{
    const xml_tag *tag = &p->c.tag;
    buffer *lines = &p->job->outcomes.others;
    if (span_is(tag->name, "style:map")) {
        return; /* it repeats a conditional format, for other programs */
    }
    if (span_is(tag->name, "table:named-expression")) {
        buffer_put(lines, "    the named formula ");
        xml_unescape(lines, xml_value(tag, "table:name"));
    } else {
        buffer_print(lines, "    the %s at ", p->c.in_sheet ? "conditional format" : "validation");
        const position base = survey_base_cell(&p->job->workbook, tag, p->c.at.sheet);
        ledger_write_place(&p->job->workbook, (area){base, 1, 1}, lines);
    }
    buffer_put(lines, "\n");
}

static void visit_other(pass *p)
{
    static const char *const macros[] = {"office:scripts", "office:event-listeners",
                                         "table:error-macro", NULL};
    static const char *const formulas[] = {"table:expression", "table:condition", "style:condition",
                                           "calcext:value", NULL};
    const xml_tag *tag = &p->c.tag;
    if (span_is_among(tag->name, macros)) {
        xml_skip_element(&p->c.rest, tag);
        drop(p, span_between(tag->whole.start, p->c.rest.start));
        return;
    }
    xml_attribute attribute;
    for (span rest = tag->attributes;
         p->kind != PASS_PROBE && xml_next_attribute(&rest, &attribute);) {
        const verdict outcome = span_is_among(attribute.name, formulas)
                                    ? convert_other(p, tag, attribute.value)
                                    : VERDICT_UNTOUCHED;
        if (outcome != VERDICT_UNTOUCHED) {
            replace_formula(p, attribute.value);
        }
        if (outcome > VERDICT_LIVE) {
            report_other(p);
        }
    }
}

/* The names come after the cells that use them, whose verdict depends on theirs. */
static void judge_names(pass *p)
{
    survey *workbook = &p->job->workbook;
    for (size_t i = 0; survey_name(workbook, i) != NULL; i++) {
        surveyed_name *name = survey_name(workbook, i);
        if (convert_other(p, &name->tag, xml_value(&name->tag, "table:expression")) >
            VERDICT_LIVE) {
            name->traits |= TRAIT_NOT_LIVE;
        }
    }
    survey_spread_traits(workbook);
}

static void add_report(conversion *c)
{
    buffer report = {.exhausted = &c->exhausted};
    ledger_sort(&c->outcomes);
    ledger_report(&c->outcomes, &c->workbook, &report);
    sheet_add_line(&c->sheet, span_of(""), false);
    const char *line = buffer_text(&report);
    for (const char *end; (end = strchr(line, '\n')) != NULL && c->sheet.rows < SHEET_ROWS;
         line = end + 1) {
        sheet_add_line(&c->sheet, span_between(line, end), line == buffer_text(&report));
    }
    buffer_free(&report);
}

/* The sheet is complete only at the end of the pass, and goes in after the last one. */
static void insert_sheet(pass *p, size_t place)
{
    buffer tail = {.exhausted = &p->job->exhausted};
    buffer_add(&tail, (span){buffer_text(&p->out) + place, p->out.length - place});
    buffer_cut(&p->out, place);
    add_report(p->job);
    sheet_write(&p->job->sheet, &p->out);
    buffer_add(&p->out, buffer_span(&tail));
    buffer_free(&tail);
}

/* Returns where the last sheet ends in the output. */
static size_t walk(pass *p)
{
    static const char *const protection[] = {"table:protected", NULL};
    size_t after_sheets = 0;
    while (!p->job->exhausted && !p->job->failed && cursor_next(&p->c)) {
        if (p->c.stop == AT_CELL) {
            visit_cell(p);
        } else if (p->c.stop == AT_OTHER_START) {
            visit_other(p);
        } else if (p->c.stop == AT_SHEET && p->kind == PASS_PROBE) {
            drop_attributes(p, protection);
        } else if (p->c.stop == AT_SHEET_END) {
            move_to(p, p->c.rest.start);
            after_sheets = p->out.length;
            buffer_cut(&p->value_rows, 0);
            buffer_grow(&p->value_rows, SHEET_COLUMNS * sizeof(size_t));
        } else if (span_is(p->c.tag.name, "office:automatic-styles")) {
            move_to(p, p->c.tag.whole.start);
            sheet_write_styles(&p->out);
        }
    }
    move_to(p, span_end(p->job->source));
    return after_sheets;
}

void document_open(conversion *c, pass_kind kind)
{
    const buffer empty = {.exhausted = &c->exhausted};
    pass p = {c, kind, {.rest = c->source}, c->source.start, empty, empty, empty, empty};
    buffer_grow(&p.value_rows, SHEET_COLUMNS * sizeof(size_t));
    if (kind != PASS_PROBE) {
        judge_names(&p);
    }
    const size_t after_sheets = walk(&p);
    if (kind != PASS_PROBE) {
        insert_sheet(&p, after_sheets);
    }
    if (!c->exhausted && !c->failed) {
        c->failed = !c->calc->open(c->calc, kind == PASS_PROBE ? BOOK_PROBE : BOOK_COPY,
                                   buffer_span(&p.out));
    }
    buffer_free(&p.out);
    buffer_free(&p.formula);
    buffer_free(&p.rewritten);
    buffer_free(&p.value_rows);
}
