"""surface-areas.ods: BET areas from the seven nitrogen isotherms of the 1960 letter report."""

from itertools import groupby

from toolkit import printed
from toolkit.book import Book
from toolkit.chart import Axis, Series, plot
from toolkit.summary import Summary
from toolkit.table import Table

SETTINGS = ({"what": "Lowest x", "value": "0.05"}, {"what": "Highest x", "value": "0.15"},
            {"what": "Area of N₂, Å²", "value": "15.8"})


def _write_isotherms(book: Book) -> list[Table]:
    sheet = book.sheet("Isotherms", "Nitrogen adsorption isotherms",
                       "V is the gas adsorbed per gram, in cm³ at 0 °C and 1 atm. Where BET holds, "
                       "the last column is a straight line in x.")
    tables = []
    for sample, rows in groupby(printed.read("adsorption-isotherms"), lambda row: row["sample"]):
        table = Table(sheet, list(rows), sample[0].upper() + sample[1:])
        table.numbers("T_K", "T, K")
        table.numbers("p_saturation_mmHg", "Saturation, mm Hg", 36)
        table.numbers("p_mmHg", "p, mm Hg", 26)
        table.numbers("adsorbed_cm3_STP_per_g", "V, cm³/g", 26)
        table.formulas("x", "x = p / saturation", "={p_mmHg}/{p_saturation_mmHg}", "0.0000", 34)
        table.formulas("y", "x / V(1 − x), g/cm³", "={x}/({adsorbed_cm3_STP_per_g}*(1-{x}))",
                       "0.000000", 38)
        tables.append(table)
    return tables


def fill(book: Book) -> None:
    summary = Summary(
        book, "Surface areas by the BET method",
        "Two adsorbents and four ortho-para hydrogen catalysts, from Ziegler's letter report of "
        "Georgia Institute of Technology Project A-460 (1960). The report drew its lines by eye; "
        "BET fits them by least squares. Five areas agree within 3.5 %. Two differ, and are "
        "counted so: T1d comes out 7.1 % high and the carbon 8.1 % low.")
    sheet = book.sheet("Areas", "BET fits of the seven isotherms", landscape=True)
    isotherms = _write_isotherms(book)
    settings = Table(sheet, SETTINGS)
    settings.labels("what", "The fit", 34)
    settings.numbers("value", "", style="Input")
    arguments = ";".join(settings.cell("value", index) for index in range(len(SETTINGS)))

    def fitted(item: int) -> list[str]:
        return [f"=INDEX(BET({one.cells('x')};{one.cells('adsorbed_cm3_STP_per_g')};{arguments});"
                f"1;{item})" for one in isotherms]

    table = Table(sheet, [one.rows[0] for one in isotherms], grouped=True)
    table.labels("sample", "Sample", 34)
    table.compare("reported_area_m2_per_g", "Surface area, m²/g", fitted(1),
                  summary.check("Surface areas", relative=0.035))
    table.formulas("difference", "Difference",
                   "={reported_area_m2_per_g_calculated}/{reported_area_m2_per_g}-1", "+0.0%;-0.0%")
    table.formulas("monolayer", "Monolayer, cm³/g", fitted(2), "0.00")
    table.formulas("C", "C", fitted(3), "0")
    table.formulas("points", "Points in the fit", fitted(4), "0")
    table.formulas("warning", "", '=IF({C}<0;"BET does not fit";"")', "0", 32)
    sheet.take_rows(height=2)
    negative_c = (
        "What a negative C means: C measures how much more strongly the first layer binds than the "
        "next, so it must be positive. It comes out negative when the fitted line cuts the axis "
        "below zero. A microporous solid such as this carbon fills its pores at very low pressure "
        "and builds no further layers, so the BET model does not hold, and its area is only a "
        "nominal figure.")
    sheet.paragraph(negative_c)
    summary.total()
    summary.sheet.paragraph(negative_c)
    plot(summary.sheet, "The BET plot", Axis("Relative pressure x", "0.00", (0, 0.25)),
         Axis("x / V(1 − x), g/cm³", "0.000"),
         [Series(table.cell("sample", index), one.cells("x"), one.cells("y"))
          for index, one in enumerate(isotherms)], rows=22)
