"""checks-1962.ods: the tests that the 1962 reports made of their own inputs."""

import argon_sensitivity
import methane_consistency
from toolkit import printed
from toolkit.book import Book
from toolkit.chart import Axis, Series, plot
from toolkit.inputs import define
from toolkit.summary import Summary, list_findings
from toolkit.table import Table, compare_figures

ETHYLENE = '"ethylene:1962"'
HIRSCHFELDER_TEMPERATURES = "169.4 160 140 120 103.97 90 80 70 60 50 40 30 25 20".split()

# The argon report's Table XI, in the order of THIRD_LAW's rows.
ARGON_ENTROPIES = (("Solid, 0 to 11 K", "0.349"), ("Solid, 11 to 83.80 K", "8.936"),
                   ("Fusion", "3.372"), ("Liquid, to the boiling point", "0.433"),
                   ("Vaporization", "17.681"), ("Gas imperfection", "0.112"),
                   ("Calorimetric entropy", "30.883"), ("Statistical entropy", "30.881"))
METHANE_TERMS = ("Solid at 90.64 K, from the report", "Fusion", "Liquid, to the boiling point",
                 "Vaporization", "Gas imperfection", "Calorimetric entropy", "Statistical entropy")


def _write_hirschfelder(book: Book, summary: Summary) -> str:
    """Gives a reference to the changed substance."""
    sheet = book.sheet(
        "Ethylene Hirschfelder", "Ethylene: the effect of Hirschfelder's parameters",
        "The report's inputs, with Hirschfelder's Lennard-Jones parameters in place of its own.")
    changed = define(sheet, "Changed inputs",
                     [("name", "Hirschfelder"), ("based on", "ethylene:1962"),
                      ("e/k", 199.2, "K"), ("b0", 116.7, "ml/mol")])
    table = Table(sheet, [{"T": kelvin} for kelvin in HIRSCHFELDER_TEMPERATURES], "The curve")
    table.numbers("T", "T, K")
    table.formulas("report", "Table IX, mm Hg", f'=PSAT({ETHYLENE};{{T}};"K";"mmHg")', "0.000E+00")
    table.formulas("changed", "Changed, mm Hg", f'=PSAT({changed};{{T}};"K";"mmHg")', "0.000E+00")
    table.formulas("rise", "Rise, %", "=100*({changed}/{report}-1)", "0.00")
    triple = HIRSCHFELDER_TEMPERATURES.index("103.97")
    compare_figures(
        sheet, "What the report found", summary.check("Ethylene: Hirschfelder's parameters", 0.5),
        ("Triple point, Table IX, mm Hg", "0.9114", f"={table.cell('report', triple)}"),
        ("Triple point, changed, mm Hg", "0.9272", f"={table.cell('changed', triple)}"),
        ("Rise at 20 K, %", "15", f"={table.cell('rise', -1)}"))
    rise = Series("rise", table.cells("T"), table.cells("rise"), is_line=True)
    plot(sheet, "Rise of the vapor pressure", Axis("Temperature, K"), Axis("Rise, %"), [rise], 15)
    return changed


def _write_virial_fit(book: Book, summary: Summary, hirschfelder: str) -> None:
    sheet = book.sheet(
        "Ethylene X", "Ethylene, Table X: the Lennard-Jones fit",
        "VIRIAL_FIT takes the second virial coefficients B that are marked 1, which are the seven "
        "that the report starred. Mark others to see the parameters move. These seven also have an "
        "unphysical minimum near 584 K, which VIRIAL_FIT passes over.")
    rows = printed.read("ethylene-table-10")
    table = Table(sheet, rows)
    table.labels("investigator", "Investigator", 44)
    table.numbers("T_K", "T, K")
    table.numbers("B_ml_mol", "B measured, ml/mol", 24)
    table.numbers("used_in_fit", "In the fit\n(1 = yes)", 20, "Input")
    table.formulas("chosen", "B fitted to", '=IF({used_in_fit}=1;{B_ml_mol};"")', "0.00")
    table.formulas("report", "B of the report", f"=VIRIAL_B({ETHYLENE};{{T_K}})", "0.00")
    table.formulas("other", "B of Hirschfelder", f"=VIRIAL_B({hirschfelder};{{T_K}})", "0.00", 26)
    fit = f"VIRIAL_FIT({table.cells('T_K')};{table.cells('chosen')})"
    compare_figures(sheet, "The fit", summary.check("Ethylene: Lennard-Jones fit of Table X", 0.5),
                    ("e/k, K", "150.76", f"=INDEX({fit};1;1)"),
                    ("b0, ml/mol", "227.06", f"=INDEX({fit};1;2)"))
    kelvin = table.cells("T_K")
    plot(sheet, "Second virial coefficient", Axis("Temperature, K", "0", (150, 450)),
         Axis("B, ml/mol"),
         [Series("measured", kelvin, table.cells("B_ml_mol")),
          Series("the report's fit", kelvin, table.cells("report"), is_line=True),
          Series("Hirschfelder", kelvin, table.cells("other"), is_line=True)], 14)


def _entropy(substance: str, row: int) -> str:
    return f'=INDEX(THIRD_LAW("{substance}";"cal/mol");{row};2)'


def _write_third_law(book: Book, summary: Summary) -> None:
    sheet = book.sheet(
        "Third law", "The third law: entropy of the gas at its boiling point",
        "In cal/(mol K), by THIRD_LAW. The calorimetric entropy sums the measured heats from 0 K; "
        "the statistical one comes from the molecule alone. For argon they agree. For methane the "
        "report found a gap of 0.2 that it could not explain.")
    compare_figures(sheet, "Argon, Table XI", summary.check("Argon: third law, Table XI", 1.5),
                    *((what, digits, _entropy("argon:1962", row))
                      for row, (what, digits) in enumerate(ARGON_ENTROPIES, 1)))
    compare_figures(
        sheet, "Methane, from the report's 13.563 for the solid at 90.64 K",
        summary.check("Methane: third law", 1),
        ("Selected inputs: calorimetric", "36.357", _entropy("methane:1962-selected", 6)),
        ("Selected inputs: statistical", "36.593", _entropy("methane:1962-selected", 7)),
        ("N.B.S. inputs: calorimetric", "36.378", _entropy("methane:1962", 6)),
        ("N.B.S. inputs: statistical", "36.591", _entropy("methane:1962", 7)))
    list_findings(sheet, "Methane's terms, from the selected inputs",
                  [(what, _entropy("methane:1962-selected", row), "0.000")
                   for row, what in enumerate(METHANE_TERMS, 1)], span=1)


def fill(book: Book) -> None:
    summary = Summary(book, "The 1962 reports' checks of their own inputs",
                      f"{printed.REPORTS}, Technical Reports 1 to 3 (1962).")
    hirschfelder = _write_hirschfelder(book, summary)
    _write_virial_fit(book, summary, hirschfelder)
    _write_third_law(book, summary)
    summary.total()
    sensitivities, curves = argon_sensitivity.write(book)
    list_findings(summary.sheet, "Argon: change of the pressure at 20 K, %", sensitivities)
    list_findings(summary.sheet, "Methane: consistency of the measured points",
                  methane_consistency.write(book))
    argon_sensitivity.plot_curves(summary.sheet, curves)
