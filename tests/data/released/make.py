"""Saves a workbook that calls every function, named after the version. Run it once for a release
that adds functions; never replace the workbook of an earlier one.

    PYTHONPATH=addin/tools:tests/calc /usr/bin/python3 tests/data/released/make.py
"""

from pathlib import Path

from calls import CALLS, CELLS, formula, function_table
from office import Office
from support import Sheet

ARRAY_SIZES = {"SATTABLE": (4, 5), "VAPOR_LIST": (4, 1), "VAPOR_INPUTS": (3, 3),
               "VIRIAL_FIT": (1, 3), "THIRD_LAW": (8, 2), "BET": (1, 4)}


def main():
    with Office() as office:
        sheet = Sheet(office)
        sheet.sheet.Name = "Calls"
        version = sheet.value("=VAPOR_VERSION()")
        sheet["AA1"].Formula = ""
        sheet.put("A1", CELLS)
        sheet["B5:I200"].NumberFormat = 61  # scientific, so that saved values are kept
        row = 4
        for name, (_, parameters) in function_table().items():
            rows, columns = ARRAY_SIZES.get(name, (1, 1))
            sheet.put(f"A{row + 1}", [[name]])
            area = sheet.sheet.getCellRangeByPosition(1, row, columns, row + rows - 1)
            if name in ARRAY_SIZES:
                area.ArrayFormula = formula(name)
            else:
                area.setFormulaArray([[formula(name)]])
            # Beside it, the call with its defaults, where its numbers suit them.
            required = sum(not label.startswith("[") for label, _ in parameters)
            with_defaults = sheet[f"H{row + 1}"]
            with_defaults.Formula = formula(name, CALLS[name][:required])
            if with_defaults.getError() or name == "VAPOR_LIST":
                with_defaults.Formula = ""
            row += rows
        for base in ("ethylene", "argon", "methane"):
            row += 1
            text = sheet.value(f'=VAPOR_DEFINE({{"based on";"{base}";""|"transition";25;10}})')
            sheet.put(f"A{row}", [["a stored definition", text]])
            sheet[f"C{row}"].Formula = f"=PSAT(B{row};22)"
        row += 1
        sheet[f"A{row}:E{row}"].setFormulaArray([["defaults", '=PSAT("R134a";250)',
                                                  '=TSAT("CO2";1E6)', '=HSUB("water";250)',
                                                  "=TSAT_NH3(760)"]])
        sheet["AA1"].Formula = ""
        office.save(sheet.document, Path(__file__).with_name(f"{version}.ods"))


if __name__ == "__main__":
    main()
