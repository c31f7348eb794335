"""Hard recalculation in Calc, as multiples of Calc's own SQRTPI in the same run."""

import time

from office import Office

ROUNDS = 7
FLUIDS = ("ammonia", "R134a", "propane", "CO2", "R-22", "R1234yf", "R32", "isobutane")
DEFINITION = '=VAPOR_DEFINE({"based on";"ethylene:1962"|"b0";200})'

# Column A holds a temperature in K, B a pressure in kPa, C a fluid and D a temperature in °C.
BASELINE = "=SQRTPI(A#)"
CASES = (
    '=VP_NH3(D#;"C";"kPa")',
    '=PSAT("ammonia";A#;"K";"kPa")',
    '=TSAT("ammonia";B#;"kPa";"K")',
    '=HVAP("ammonia";A#;"K";"kJ/kg")',
    '=PSAT(C#;A#;"K";"kPa")',
    '=TSAT(C#;B#;"kPa";"K")',
    '=HVAP(C#;A#;"K";"kJ/kg")',
    '=PSAT($G$1;D#+120;"K";"kPa")',
)


def workbook(office, formula, rows):
    document = office.new()
    document.IsUndoEnabled = False
    sheet = document.Sheets.getByIndex(0)
    sheet.getCellRangeByName("G1").Formula = DEFINITION
    for start in range(0, rows, 50_000):
        part = [(i * 0.618034 % 1, i) for i in range(start, start + 50_000)]
        sheet.getCellRangeByPosition(0, start, 3, start + 49_999).setDataArray(
            [(230 + 70 * x, 100 + 900 * x, FLUIDS[i % len(FLUIDS)], 70 * x - 40) for x, i in part])
    cells = sheet.getCellRangeByPosition(4, 0, 4, rows - 1)
    cells.getCellByPosition(0, 0).Formula = formula.replace("#", "1")
    cells.fillAuto(0, 1)
    return document, cells


def recalculate(document, cells):
    """Seconds; raises if any cell is an error."""
    start = time.perf_counter()
    document.calculateAll()
    seconds = time.perf_counter() - start
    if cells.queryFormulaCells(4).Count:
        raise RuntimeError("a cell is an error")
    return seconds


def compare(first, second):
    """The fastest time of each workbook, taken in turn."""
    times = [(recalculate(*first), recalculate(*second)) for _ in range(ROUNDS)]
    return map(min, zip(*times))


def main():
    with Office() as office:
        print("In Calc, 100,000 cells (goal: 1.15 x SQRTPI; $G$1 is a defined substance)")
        baseline = workbook(office, BASELINE, 100_000)
        for formula in CASES:
            case = workbook(office, formula, 100_000)
            own, base = compare(case, baseline)
            print(f"  {formula.replace('#', '1'):34} {own / base:.2f} x SQRTPI"
                  f"  ({own * 10:.2f} and {base * 10:.2f} µs a cell)", flush=True)
            case[0].close(True)
        large, small = compare(workbook(office, CASES[4], 1_000_000),
                               workbook(office, CASES[4], 100_000))
        print(f"  1,000,000 cells take {large / small:.1f} times as long as 100,000")


if __name__ == "__main__":
    main()
