"""Calculates the 1920 table of ammonia's vapor pressure in a private Calc, and prints it.

Where there is a display it also opens the workbook, in a window that outlives this program.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from office import OXT, ROOT, Office, configure, install

WORKBOOK = ROOT / "examples/ammonia-tables.ods"
SHEET, GRID_COLUMNS = "Appendix 2 psi", 11
ERROR_RESULTS = 4  # com.sun.star.sheet.FormulaResult.ERROR
IN_ALL_COLUMN, AGREE_COLUMN = 4, 5


def error_cells(document: Any) -> str:
    """The addresses of the cells that show an error."""
    found = (sheet.queryFormulaCells(ERROR_RESULTS) for sheet in document.Sheets)
    return ", ".join(cells.RangeAddressesAsString for cells in found if cells.Count)


def row_labelled(sheet: Any, label: str) -> int:
    return [text for text, in sheet.getCellRangeByName("A1:A50").DataArray].index(label)


def grid_lines(sheet: Any) -> list[str]:
    """The calculated grid as Calc shows it, from its headings down to the first empty row."""
    lines: list[str] = []
    top = row_labelled(sheet, "Calculated") + 1
    while True:
        label, *cells = (sheet.getCellByPosition(column, top + len(lines)).String
                         for column in range(GRID_COLUMNS))
        if not label:
            return lines
        lines.append(f"{label:>5}{''.join(f'{cell:>7}' for cell in cells)}".rstrip())


def report(document: Any) -> str:
    """Recalculates every cell, and gives the table. Ends the program if a cell is wrong."""
    document.calculateAll()
    if errors := error_cells(document):
        sys.exit(f"VaporCalc does not calculate. Errors in {errors}")
    summary, sheet = document.Sheets["Summary"], document.Sheets[SHEET]
    in_all, agree = (summary.getCellByPosition(column, row_labelled(summary, "Total")).Value
                     for column in (IN_ALL_COLUMN, AGREE_COLUMN))
    verdict = f"{agree:.0f} of the {in_all:.0f} values in five tables agree with the 1920 paper."
    if agree != in_all:
        sys.exit(f"Only {verdict}")
    return "\n".join([sheet.getCellByPosition(0, 0).String,
                      'Each cell is =VP_NH3(t;"F";"psi"), just calculated by LibreOffice Calc.',
                      "", *grid_lines(sheet), "", verdict])


def open_window(folder: Path, profile: Path) -> None:
    """Opens a copy of the workbook. The folder is removed when the window closes."""
    copy = shutil.copy(WORKBOOK, folder)
    subprocess.Popen(
        ["sh", "-c", 'soffice "$@"; rm -rf "$0"', folder,
         f"-env:UserInstallation={profile.as_uri()}", "--norestore", "--nologo", copy],
        stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def main() -> None:
    folder = Path(tempfile.mkdtemp(prefix="vaporcalc-demo-"))
    profile = folder / "profile"
    try:
        configure(profile, "en-US")
        install(profile, OXT)
        with Office(profile=profile) as office:
            print(report(office.open(WORKBOOK)), flush=True)
    except BaseException:
        shutil.rmtree(folder)
        raise
    if os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        open_window(folder, profile)
        print("A copy of the workbook is opening in a window; it is deleted when you close it.")
    else:
        shutil.rmtree(folder)
    print('To add VaporCalc to your own LibreOffice, run "./build.sh install".')


if __name__ == "__main__":
    main()
