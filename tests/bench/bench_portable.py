"""The time to make a portable copy, against opening, recalculating and saving the same workbook."""

import tempfile
import time
from pathlib import Path

from office import Office

FORMULAS = ('=PSAT($F$1;A1;"K";"kPa")', '=TSAT("R134a";B1;"kPa";$F$2)', "=VP_NH3(A1-273.15)",
            '=2*HVAP($F$1;A1;"K";"kJ/kg")')


def write_workbook(office, count, path):
    rows = count // len(FORMULAS)
    document = office.new()
    sheet = document.Sheets[0]
    sheet["F1:F2"].DataArray = [("ammonia",), ("C",)]
    sheet[f"A1:A{rows}"].DataArray = [(240 + 60 * (i * 0.618034 % 1),) for i in range(rows)]
    sheet["B1:E1"].FormulaArray = [FORMULAS]
    sheet[f"B1:E{rows}"].fillAuto(0, 1)
    office.save(document, path)
    document.close(True)


def resave(office, source, target):
    document = office.open(source)
    document.calculateAll()
    office.save(document, target)
    document.close(True)


def seconds(action, *arguments):
    start = time.perf_counter()
    action(*arguments)
    return time.perf_counter() - start


def main():
    with tempfile.TemporaryDirectory() as folder:
        source, target, answer = (Path(folder, name) for name in ("in.ods", "out.xlsx", "answer"))
        with Office(environment={"VAPORCALC_SOURCE": str(source), "VAPORCALC_TARGET": str(target),
                                 "VAPORCALC_ANSWER": str(answer),
                                 "VAPORCALC_REPLACE": "yes"}) as office:
            print("Portable copy, .ods to .xlsx (baseline: open, recalculate and save as .xlsx)")
            times = []
            for count in (10_000, 100_000):
                write_workbook(office, count, source)
                base = seconds(resave, office, source, target)
                service = office.service("org.vaporcalc.PortableCopy")
                times.append(seconds(service.trigger, "command"))
                if f"\n{count} cells are live." not in answer.read_text():
                    raise RuntimeError(answer.read_text())
                print(f"  {count:7,} formulas  {times[-1]:.1f} s, {times[-1] / base:.1f} x the "
                      f"baseline of {base:.1f} s", flush=True)
            print(f"  100,000 take {times[1] / times[0]:.1f} times as long as 10,000")


if __name__ == "__main__":
    main()
