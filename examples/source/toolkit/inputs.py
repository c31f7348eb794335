"""A block of inputs, and the cell that turns it into a substance."""

from collections.abc import Sequence

from toolkit.sheet import Sheet, address

InputRow = Sequence[str | float]
FIRST_COEFFICIENT = 4  # the column of a0 in a heat capacity's row
# The definition is a long text for formulas to read; this shows a word in its place.
DEFINED = '0;0;0;"defined"'


def define(sheet: Sheet, title: str, rows: Sequence[InputRow], columns: int = 3) -> str:
    """Writes the block, and gives a reference to the substance."""
    sheet.section(title)
    first = sheet.take_rows(len(rows))
    for at, row in enumerate(rows, first):
        for column in range(columns):
            content = row[column] if column < len(row) else ""
            style = "Calculated" if str(content).startswith("=") else "Input" if column else "Label"
            is_small = column >= FIRST_COEFFICIENT or "moments of inertia" in row
            sheet.put(column, at, content, style,
                      "0.0000E+00" if is_small else "0" if isinstance(content, int) else "0.0###")
    result = sheet.take_rows()
    block = f"A{first}:{address(columns - 1, result - 1)}"
    sheet.put(0, result, "VAPOR_DEFINE", "Text column")
    sheet.put(1, result, f"=VAPOR_DEFINE({block})", "Calculated", DEFINED)
    return sheet.reference(1, result)


def look_up(array: str, label: str, column: int = 2) -> str:
    """The formula for a labelled row's value. VLOOKUP would see only the array's first cell."""
    return f'INDEX({array};MATCH("{label}";INDEX({array};0;1);0);{column})'
