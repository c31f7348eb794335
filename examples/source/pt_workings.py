"""The sheet of pt-chart.ods that is not printed: its lists, its limits and its plot's points."""

from collections.abc import Sequence
from typing import Any

import uno
from toolkit.book import Book
from toolkit.sheet import Sheet

PLOT_POINTS, SUBSTANCE_ROWS = 41, 160
PSI, INCH_HG = "0.45359237*9.80665/0.0254^2", "101325/760*25.4"

# Each gauge unit's absolute unit, that unit in Pa, and the decimal places to show.
GAUGE_UNITS = (("psig/inHg", "psia", f"={PSI}", 1), ("psig", "psia", f"={PSI}", 1),
               ("kPag", "kPa", 1e3, 1), ("barg", "bar", 1e5, 3), ("MPag", "MPa", 1e6, 3),
               ("kgf/cm2g", "kgf/cm2", 98066.5, 3))
BAROMETER_UNITS = (("inHg", f"={INCH_HG}"), ("mmHg", "=101325/760"), ("hPa", 100), ("kPa", 1000),
                   ("psia", f"={PSI}"))
ALTITUDE_UNITS = (("ft", 0.3048), ("m", 1))
TEMPERATURE_UNITS = (("F",), ("C",), ("K",), ("R",))
HEAT_UNITS = (("Btu/lb",), ("kJ/kg",), ("kcal/kg",), ("kJ/mol",), ("J/mol",), ("cal/mol",))

# A step is a name, what it means, and its formula.
Step = tuple[str, str, str]


def _info(item: str, unit: str = "TemperatureUnit") -> str:
    return f'VAPOR_INFO(Substance;"{item}";{unit})'


def _if_ready(formula: str) -> str:
    return f'IF(Problem="";{formula};"")'


def _first_problem(*cases: tuple[str, str], otherwise: str = '""') -> str:
    """The message of the first condition that holds."""
    return "".join(f"IF({condition};{message};" for condition, message in cases) \
        + otherwise + ")" * len(cases)


def _site_steps() -> list[Step]:
    name = 'VAPOR_INFO(Substance;"name")'
    return [
        ("SubstanceName", "The substance's name",
         f'IFERROR(UPPER(LEFT({name};1))&MID({name};2;99);"")'),
        ("TemperatureHeading", "Temperature unit",
         'IF(OR(TemperatureUnit="";TemperatureUnit="K");"";"°")'
         "&TemperatureUnit"),
        ("GaugeHeading", "Gauge unit", 'IF(GaugeUnit="psig/inHg";"psig";GaugeUnit&"")'),
        ("AbsoluteUnit", "Absolute unit", 'IFERROR(VLOOKUP(GaugeUnit;GaugeUnitsTable;2;0);"")'),
        ("GaugePlaces", "Decimal places", 'IFERROR(VLOOKUP(GaugeUnit;GaugeUnitsTable;4;0);"")'),
        ("SitePascals", "The barometer, or the standard atmosphere at the altitude, Pa",
         'IFERROR(IF(Barometer<>"";Barometer*VLOOKUP(BarometerUnit;BarometerUnitsTable;2;0);'
         'IF(Altitude="";101325;101325*(1-2.25577E-5*Altitude*'
         'VLOOKUP(AltitudeUnit;AltitudeUnitsTable;2;0))^5.25588));"")'),
        ("Problem", "What is missing", _first_problem(
            ('SubstanceName=""', '"Choose a substance from the list."'),
            ('OR(ISNA(MATCH(TemperatureUnit&"";TemperatureUnits;0));AbsoluteUnit="";'
             'ISNA(MATCH(HeatUnit&"";HeatUnits;0)))', '"Choose all three units from their lists."'),
            ("OR(N(SitePascals)<30000;N(SitePascals)>150000)",
             '"Check the altitude or the barometer, and its unit."'))),
        ("Atmosphere", "The atmosphere in the absolute unit",
         _if_ready("SitePascals/VLOOKUP(GaugeUnit;GaugeUnitsTable;3;0)")),
        ("TriplePoint", "Triple point", _if_ready(f'IFERROR(ROUND({_info("T triple")};10);"")')),
        ("TemperatureMin", "The curve's lowest temperature", _if_ready(_info("T min"))),
        ("TemperatureMax", "Its highest", _if_ready(_info("T max"))),
        # A gauge cannot tell the lowest pressures from a perfect vacuum, which is out of range.
        ("PressureMin", "Its lowest gauge pressure", _if_ready(
            "PSAT(Substance;TemperatureMin;TemperatureUnit;GaugeUnit;Atmosphere)+1E-8*Atmosphere")),
        ("PressureMax", "Its highest",
         _if_ready("PSAT(Substance;TemperatureMax;TemperatureUnit;GaugeUnit;Atmosphere)")),
        ("Notes", "The notes under each table", _if_ready(
            'IF(GaugeUnit="psig/inHg";"Red italics are inches of mercury below the atmosphere. ";'
            '"")&IF(TemperatureMin<N(TriplePoint);"A temperature on blue is over the solid, with '
            'the heat of sublimation. ";"")&"Heat is the latent heat. Calculated by VaporCalc. '
            'Source: "&VAPOR_INFO(Substance;"source")&"."'))]


def _range_steps(name: str, capacity: int) -> list[Step]:
    """Which of the rows that the user asks for lie on the curve."""
    low, step = f"MIN({name}From;{name}To)", f"ABS({name}Step)"

    def steps_to(end: str) -> str:
        return f"ROUND(({end}-{low})/{step};10)"

    def if_asked(formula: str, otherwise: str = '""') -> str:
        return f'IF({name}Asked="";{otherwise};{formula})'

    return [
        (f"{name}Asked", f"{name} table: rows asked for",
         f'IF(AND(Problem="";COUNT({name}From;{name}To;{name}Step)=3;N({name}Step)<>0);'
         f'INT({steps_to(f"MAX({name}From;{name}To)")})+1;"")'),
        (f"{name}Skipped", "Rows below the curve",
         if_asked(f"MAX(0;-INT(-{steps_to(name + 'Min')}))")),
        (f"{name}OnCurve", "Rows on the curve",
         if_asked(f"MAX(0;MIN({name}Asked;INT({steps_to(name + 'Max')})+1)-{name}Skipped)")),
        (f"{name}Rows", "Rows shown", if_asked(f"MIN({name}OnCurve;{capacity})", "0")),
        (f"{name}First", "The first of them", if_asked(f"{low}+{name}Skipped*{step}")),
        (f"{name}Message", "The message above the table", _first_problem(
            ('Problem<>""', "Problem"),
            (f'{name}Asked=""', '"Type numbers for From, To and Step; the step cannot be 0."'),
            (f"{name}Rows=0", '"This range lies outside the curve of this substance."'),
            (f"{name}OnCurve>{capacity}",
             f'"The page holds the first {capacity} rows. Take a larger step to see the rest."'),
            (f"{name}OnCurve<{name}Asked",
             '"The curve of this substance ends within the range; rows beyond it are left out."')))]


def _write_list(book: Book, sheet: Sheet, name: str, headings: tuple[str, ...],
                rows: Sequence[Sequence[str | float]]) -> None:
    """Names the first column `name`, and the whole `name`Table."""
    sheet.section()
    top, first = sheet.take_rows(), sheet.take_rows(len(rows))
    for column, heading in enumerate(headings):
        sheet.put(column, top, heading, "Column" if column else "Text column")
        for row, values in enumerate(rows, first):
            sheet.put(column, row, values[column], "Figure" if column else "Label", "0.0###")
    last = sheet.row - 1
    book.name(name, sheet.reference(0, first, last))
    if len(headings) > 1:
        book.name(f"{name}Table", sheet.area(first, last, len(headings)))


def offer(cell: Any, choices: str) -> None:
    """Gives the cell a drop-down list. Other texts may be typed, such as NH3 or R-717."""
    validation = cell.Validation
    validation.Type = uno.Enum("com.sun.star.sheet.ValidationType", "LIST")
    validation.setFormula1(choices)
    validation.ShowErrorMessage = choices != "Substances"
    cell.Validation = validation


def write(book: Book, capacity: int) -> tuple[str, str]:
    """Gives references to the plot's temperatures and pressures."""
    sheet = book.sheet("Workings", "Workings",
                       "The other sheets read these cells by name. This one is not printed.")
    sheet.is_printed = False
    for column, width in enumerate((104, 36, 30, 30)):
        sheet.widen(column, width)
    sheet.section()
    steps = [*_site_steps(), *_range_steps("Temperature", capacity),
             *_range_steps("Pressure", capacity)]
    for name, meaning, formula in steps:
        row = sheet.take_rows(height=28 if name == "Notes" else 4.8)
        sheet.put(0, row, meaning, "Label")
        sheet.put(1, row, f"={formula}", "Small print" if name == "Notes" else "Label", "0.0###",
                  span=3)
        book.name(name, sheet.reference(1, row))
    _write_list(book, sheet, "GaugeUnits", ("Gauge units", "Absolute", "in Pa", "Places"),
                GAUGE_UNITS)
    _write_list(book, sheet, "BarometerUnits", ("Barometer units", "in Pa"), BAROMETER_UNITS)
    _write_list(book, sheet, "AltitudeUnits", ("Altitude units", "in m"), ALTITUDE_UNITS)
    _write_list(book, sheet, "TemperatureUnits", ("Temperature units",), TEMPERATURE_UNITS)
    _write_list(book, sheet, "HeatUnits", ("Heat units",), HEAT_UNITS)
    sheet.section("The plot's points: temperature and absolute pressure")
    first = sheet.take_rows(PLOT_POINTS)
    for index, row in enumerate(range(first, sheet.row)):
        sheet.put(0, row, '=IF(TemperatureRows=0;"";ROUND(TemperatureFirst+(TemperatureRows-1)*'
                  f'ABS(TemperatureStep)*{index}/{PLOT_POINTS - 1};10))', "Label", "0.00")
        sheet.put(1, row, f'=IF(A{row}="";"";PSAT(Substance;A{row};TemperatureUnit;AbsoluteUnit))',
                  "Figure", "0.000E+00")
    points = sheet.reference(0, first, sheet.row - 1), sheet.reference(1, first, sheet.row - 1)
    _write_list(book, sheet, "Substances", ("Substances",),
                [(f'=IFERROR(INDEX(VAPOR_LIST();{index + 1};1);"")',)
                 for index in range(SUBSTANCE_ROWS)])
    return points
