"""The six curves of the argon report's Figure 5, for checks-1962.ods."""

from toolkit.book import Book
from toolkit.chart import Axis, Series, plot
from toolkit.inputs import InputRow, define, look_up
from toolkit.sheet import Sheet
from toolkit.summary import Finding
from toolkit.table import Table

ARGON = '"argon:1962"'
TEMPERATURES = "87 85 83.8 80 75 70 65 60 55 50 45 40 35 30 27.5 25 22.5 20".split()
HEAT_CAPACITY_RANGES, BLOCK_COLUMNS = 5, 9


def _input(label: str, column: int = 2) -> str:
    """The formula for one of the report's own inputs."""
    return look_up(f"VAPOR_INPUTS({ARGON})", label, column)


def _at_boiling_point(shift: str = "", factor: str = "") -> list[InputRow]:
    boiling = f'VAPOR_INFO({ARGON};"T boiling")'
    return [("T anchor", f"={boiling}{shift}", "K"), ("p anchor", 760, "mmHg"),
            ("heat at anchor", f'={factor}HVAP({ARGON};{boiling};"K";"cal/mol")', "cal/mol")]


def _scaled_heat_capacity(label: str) -> InputRow:
    """The range and the volume as they are, then the coefficients."""
    return [label] + [f"={'0.99*' if column > 4 else ''}{_input(label, column)}"
                      for column in range(2, BLOCK_COLUMNS + 1)]


def _changes() -> dict[str, list[InputRow]]:
    unchanged = _at_boiling_point()
    return {
        "1. Boiling point −0.01 K": _at_boiling_point(shift="-0.01"),
        "2. Triple point −0.01 K": [*unchanged, ("T triple", f"={_input('T triple')}-0.01", "K")],
        "3. Heat capacities −1%": [*unchanged, *(
            _scaled_heat_capacity(f"heat capacity {number + 1}")
            for number in range(HEAT_CAPACITY_RANGES))],
        "4. Heat of fusion −1%": [
            *unchanged, ("heat of fusion", f"=0.99*{_input('heat of fusion')}", "cal/mol")],
        "5. Other e/k and b0": [*unchanged, ("e/k", 127.66, "K"), ("b0", 39.39, "ml/mol")],
        "6. Heat of vaporization −1%": _at_boiling_point(factor="0.99*"),
    }


def write(book: Book) -> tuple[list[Finding], list[Series]]:
    """Gives each curve's value at 20 K, and the curves."""
    sheet = book.sheet(
        "Argon sensitivity", "Argon: how each input moves the vapor pressure",
        "The change of the pressure, in per cent, when one input is changed as in the report's "
        "Figure 5. The report gives these curves only as a drawing, so there are no printed values "
        "to compare with.")
    blocks = book.sheet(
        "Argon inputs", "Argon: the six changed sets of inputs",
        "Curves 1 and 6 change the boiling point and the heat there, so every block is anchored at "
        "the boiling point of Table X, not at its triple point. A heat capacity's row holds its "
        "range in K, the molar volume in ml/mol, and the polynomial's coefficients.")
    for column in range(BLOCK_COLUMNS):
        blocks.widen(column, 24 if column else 32)
    table = Table(sheet, [{"T": kelvin} for kelvin in TEMPERATURES])
    table.numbers("T", "T, K", 14)
    table.formulas("p", "Table X, mm Hg", f'=PSAT({ARGON};{{T}};"K";"mmHg")', "0.000E+00")
    for name, rows in _changes().items():
        changed = define(blocks, name, [("based on", "argon:1962"), *rows],
                         max(map(len, rows)))
        table.formulas(name, name, f'=100*(PSAT({changed};{{T}};"K";"mmHg")/{{p}}-1)', "0.000", 26)
    curves = [Series(name, table.cells("T"), table.cells(name), is_line=True)
              for name in _changes()]
    plot_curves(sheet, curves)
    return [(name, f"={table.cell(name, -1)}", "0.00") for name in _changes()], curves


def plot_curves(sheet: Sheet, curves: list[Series]) -> None:
    plot(sheet, "Argon's six sensitivity curves", Axis("Temperature, K", "0", (20, 90)),
         Axis("Change of pressure, %"), curves)
