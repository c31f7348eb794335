"""pt-chart.ods: the pressure-temperature chart for a plant room. Its two printed sheets."""

from collections.abc import Callable
from typing import Any

import pt_workings
import uno
from toolkit.book import Book
from toolkit.chart import Axis, Series, plot
from toolkit.sheet import Sheet, address
from toolkit.styles import BOLD, RED, add_style, number_format

BLOCKS, BLOCK_ROWS = 3, 34
WIDTHS = (12.5, 17.5, 16.5, 14, 1.5)  # of a block's four columns and the gap after it
STRIDE = len(WIDTHS)
WHOLE_WIDTH = BLOCKS * STRIDE - 1
TEMPERATURE, GAUGE = "0.0#", "0.0"
ABSOLUTE, HEAT = "[<0.01]0.0E+00;[<1]0.0000;0.00", "[<100]0.00;[<10000]0.0;0"

# A column's heading, its number format, and its formula in terms of the row's first cell.
Column = tuple[str, str, str]
BY_TEMPERATURE: list[Column] = [
    ("=TemperatureHeading", TEMPERATURE, ""),
    ("=GaugeHeading", GAUGE, "PSAT(Substance;{};TemperatureUnit;GaugeUnit;Atmosphere)"),
    ("=AbsoluteUnit", ABSOLUTE, "PSAT(Substance;{};TemperatureUnit;AbsoluteUnit)"),
    ('=HeatUnit&""', HEAT, 'IFERROR(HVAP(Substance;{};TemperatureUnit;HeatUnit);"")')]
BY_PRESSURE: list[Column] = [
    ("=GaugeHeading", GAUGE, ""),
    ("=TemperatureHeading", "0.0", "TSAT(Substance;{};GaugeUnit;TemperatureUnit;Atmosphere)"),
    *BY_TEMPERATURE[2:]]


def _input(book: Book, sheet: Sheet, block: int, row: int, label: str, name: str,
           value: str | float, choices: str = "") -> None:
    """A label and, beside it, a named input: a number, or a text from the named list."""
    column = block * STRIDE
    sheet.put(column, row, label, "Label", span=2)
    sheet.put(column + 2, row, value, "Input", "General", span=2)
    book.name(name, sheet.reference(column + 2, row))
    if choices:
        pt_workings.offer(sheet[address(column + 2, row)], choices)


def _write_chart_inputs(book: Book, sheet: Sheet) -> None:
    first = sheet.take_rows(4)
    blocks: list[list[tuple[str, str, str | float, str]]] = [
        [("Substance", "Substance", "ammonia", "Substances"),
         ("Temperature in", "TemperatureUnit", "F", "TemperatureUnits"),
         ("Pressure in", "GaugeUnit", "psig/inHg", "GaugeUnits"),
         ("Latent heat in", "HeatUnit", "Btu/lb", "HeatUnits")],
        [("From", "TemperatureFrom", -60, ""), ("To", "TemperatureTo", 142, ""),
         ("Step", "TemperatureStep", 2, "")],
        [("Site's altitude", "Altitude", 0, ""), ("in", "AltitudeUnit", "ft", "AltitudeUnits"),
         ("or its barometer", "Barometer", "", ""),
         ("in", "BarometerUnit", "inHg", "BarometerUnits")]]
    for block, inputs in enumerate(blocks):
        for row, one in enumerate(inputs, first):
            _input(book, sheet, block, row, *one)
    _show_atmosphere(sheet, first + 3)


def _write_pressure_inputs(book: Book, sheet: Sheet) -> None:
    first = sheet.take_rows(2)
    for block, (label, value) in enumerate((("From", -20), ("To", 182), ("Step", 2))):
        _input(book, sheet, block, first, label, f"Pressure{label}", value)
    _show_atmosphere(sheet, first + 1)
    sheet.put(0, sheet.take_rows(), "The substance, the units and the site are those of the first "
              "sheet. Type a vacuum as a negative pressure.", "Small print", span=WHOLE_WIDTH)


def _show_atmosphere(sheet: Sheet, row: int) -> None:
    sheet.put(STRIDE, row, '="Atmosphere, "&AbsoluteUnit', "Label", span=2)
    sheet.put(STRIDE + 2, row, '=IF(Problem="";Atmosphere;"")', "Calculated",
              "[<10]0.0000;0.00", span=2)


def _write_table(sheet: Sheet, quantity: str, columns: list[Column], gauge: int) -> None:
    """`gauge` is the column of the gauge pressure: 0 or 1. The temperature is the other."""
    top = sheet.take_rows(2)
    first = sheet.take_rows(BLOCK_ROWS, height=4.2)
    names = ["Temp.", "Temp.", "Absolute", "Heat"]
    names[gauge] = "Gauge"
    for block in range(BLOCKS):
        left = block * STRIDE
        for offset, (unit, code, formula) in enumerate(columns):
            sheet.put(left + offset, top, names[offset], "Chart column")
            sheet.put(left + offset, top + 1, unit, "Chart column")
            for index in range(BLOCK_ROWS):
                row, count = first + index, block * BLOCK_ROWS + index
                key = address(left, row)
                if formula:
                    argument = key if offset < 2 else address(left + 1 - gauge, row)
                    content = f'=IF({key}="";"";{formula.format(argument)})'
                else:
                    content = (f"=IF({count}<{quantity}Rows;"
                               f'ROUND({quantity}First+{count}*ABS({quantity}Step);10);"")')
                sheet.put(left + offset, row, content, "Figure" if offset else "Chart key", code)
        pressure, temperature = (address(left + offset, first) for offset in (gauge, 1 - gauge))
        last = first + BLOCK_ROWS - 1
        sheet.highlight(f"{pressure}:{address(left + gauge, last)}",
                        (f'AND(GaugeUnit="psig/inHg";N({pressure})<0)', "Vacuum"),
                        ("N(GaugePlaces)>1", "Fine pressure"))
        sheet.highlight(f"{temperature}:{address(left + 1 - gauge, last)}",
                        (f"AND(ISNUMBER({temperature});N({temperature})<N(TriplePoint))", "Solid"))


def _write_sheet(book: Book, name: str, title: str, quantity: str, columns: list[Column],
                 write_inputs: Callable[[Book, Sheet], None]) -> Sheet:
    sheet = book.sheet(
        name, f'=IF(SubstanceName="";"{title.capitalize()}";SubstanceName&": {title}")')
    gauge = int(quantity == "Temperature")
    for column in range(WHOLE_WIDTH):
        offset = column % STRIDE
        sheet.widen(column, WIDTHS[1 - offset if offset < 2 and not gauge else offset])
    write_inputs(book, sheet)
    sheet.put(0, sheet.take_rows(), f"={quantity}Message", "Message", span=WHOLE_WIDTH)
    _write_table(sheet, quantity, columns, gauge)
    return sheet


def _write_notes(sheet: Sheet) -> None:
    sheet.take_rows(height=1)
    sheet.put(0, sheet.take_rows(height=15), "=Notes", "Small print", span=WHOLE_WIDTH)


def _add_styles(document: Any) -> None:
    add_style(document, "Chart column",
              {"ParentStyle": "Column", "CharHeight": 8.5, "IsTextWrapped": False})
    add_style(document, "Chart key",
              {"ParentStyle": "Figure", "CharWeight": BOLD, "CellBackColor": 0xF4F7FA})
    add_style(document, "Message", {"CharColor": RED})
    add_style(document, "Solid", {"CellBackColor": 0xCFE8F7})
    add_style(document, "Fine pressure", {"NumberFormat": number_format(document, "0.000")})
    add_style(document, "Vacuum",
              {"CharColor": RED, "CharPosture": uno.Enum("com.sun.star.awt.FontSlant", "ITALIC"),
               "NumberFormat": number_format(document, '0.0" inHg";0.0" inHg"')})


def fill(book: Book) -> None:
    _add_styles(book.document)
    chart = _write_sheet(book, "Chart", "pressure-temperature chart", "Temperature", BY_TEMPERATURE,
                         _write_chart_inputs)
    inverse = _write_sheet(book, "By pressure", "temperature from gauge pressure", "Pressure",
                           BY_PRESSURE, _write_pressure_inputs)
    temperatures, pressures = pt_workings.write(book, BLOCKS * BLOCK_ROWS)
    caption = '"Absolute pressure, "&AbsoluteUnit&", against temperature, "&TemperatureHeading'
    plot(chart, f'=IF(Problem="";{caption};"")', Axis("", "General"), Axis("", "General"),
         [Series("pressure", temperatures, pressures, is_line=True)], rows=13)
    _write_notes(chart)
    _write_notes(inverse)
