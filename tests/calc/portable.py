"""What the tests of the portable copy share: a converter, a recipient, and Gnumeric."""

import atexit
import csv
import functools
import math
import re
import shutil
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

from office import Office
from support import shown

AGREEMENT = 1e-8
SERVICE = "org.vaporcalc.PortableCopy"
FOLDER = Path(tempfile.mkdtemp(prefix="vaporcalc-"))
atexit.register(shutil.rmtree, FOLDER, ignore_errors=True)


def new_folder():
    return Path(tempfile.mkdtemp(dir=FOLDER))


class Converter(Office):
    """An office that does what addin/tools/portable.sh asks of one, any number of times."""

    def __init__(self, suffix=".xlsx", **options):
        folder = new_folder()
        self.source, self.target = folder / "source.ods", folder / f"copy{suffix}"
        self.answer = folder / "answer"
        super().__init__(**options, environment={
            "VAPORCALC_SOURCE": str(self.source), "VAPORCALC_TARGET": str(self.target),
            "VAPORCALC_ANSWER": str(self.answer)})

    def convert_source(self):
        """The path of the copy, and the report."""
        self.service(SERVICE).trigger("command")
        outcome, _, report = self.answer.read_text().partition("\n")
        if outcome != "saved":
            raise RuntimeError(report)
        return self.target.rename(new_folder() / self.target.name), report

    def convert(self, document):
        self.save(document, self.source)
        return self.convert_source()


@functools.lru_cache(maxsize=None)
def converter(suffix):
    office = Converter(suffix)
    atexit.register(office.close)
    return office


@functools.lru_cache(maxsize=None)
def recipient():
    """An office without the add-in."""
    office = Office(oxt=None)
    atexit.register(office.close)
    return office


def cells(document, place):
    """By a name such as "Data.B2:B9"."""
    sheet, _, address = place.rpartition(".")
    return document.Sheets[sheet or 0].getCellRangeByName(address)


def positions(area):
    a = area.RangeAddress
    return {(a.Sheet, column, row) for column in range(a.StartColumn, a.EndColumn + 1)
            for row in range(a.StartRow, a.EndRow + 1)}


def listed(document, report):
    """The positions of the cells that a report lists as fixed."""
    lines = report.partition("Also fixed:")[0].splitlines()
    return {position for line in lines if line.startswith("    ")
            for place in re.findall(r"(\S.*?\.[A-Z]+\d+(?::[A-Z]+\d+)?)(?:, |$)", line)
            for position in positions(cells(document, place))}


def change(document, changes):
    for place, value in changes.items():
        cells(document, place).DataArray = ((value,),)
    document.calculateAll()


def contents(document):
    """{(sheet, column, row): number, text or error} of the cells that show anything."""
    found = {}
    for index, sheet in enumerate(document.Sheets):
        if sheet.Name.startswith("Curves") and index == document.Sheets.Count - 1:
            break
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        for row, values in enumerate(cursor.DataArray):
            for column, value in enumerate(values):
                if value != "":
                    found[index, column, row] = (
                        shown(sheet.getCellByPosition(column, row)) if value is None else value)
    return found


def in_calc(path, changes):
    document = recipient().open(path)
    change(document, changes)
    found = contents(document)
    document.close(True)
    return found


def from_gnumeric(text):
    try:
        return float({"TRUE": 1, "FALSE": 0}.get(text, text))
    except ValueError:
        return text


def in_gnumeric(path, changes):
    """The changes are to the first sheet."""
    folder = new_folder()
    settings = [f"--set={address}={value}" for address, value in changes.items()]
    subprocess.run(["env", "LC_ALL=C.UTF-8", "ssconvert", "--recalc", *settings, "-S",
                    "-T", "Gnumeric_stf:stf_assistant", "-O", "format=raw separator=,",
                    path, folder / "%n.csv"], check=True, capture_output=True)
    found = {}
    for index in range(len(list(folder.iterdir())) - 1):
        with open(folder / f"{index}.csv", newline="", encoding="utf-8") as file:
            for row, texts in enumerate(csv.reader(file)):
                found.update({(index, column, row): from_gnumeric(text)
                              for column, text in enumerate(texts) if text})
    return found


def is_error(value):
    return isinstance(value, str) and re.fullmatch(r"#[A-Z/0]+[!?]?|Err:\d+", value) is not None


def agree(actual, expected, floor=0.0):
    """`floor` is for a result near zero that is a difference, such as a gauge pressure."""
    if isinstance(actual, float) and isinstance(expected, str):
        expected = from_gnumeric(expected)  # its export does not mark digits as text
    if isinstance(actual, float) and isinstance(expected, float):
        return math.isclose(actual, expected, rel_tol=AGREEMENT, abs_tol=floor)
    return actual == expected or (is_error(actual) and is_error(expected))


def packed_text(path):
    """All XML in a workbook's file."""
    with zipfile.ZipFile(path) as package:
        return "".join(package.read(name).decode() for name in package.namelist()
                       if name.endswith((".xml", ".rels", ".rdf")))


class PortableTest(unittest.TestCase):
    maxDiff = 3000

    def assert_agree(self, actual, expected, skip=frozenset(), floor=0.0):
        self.assertTrue(expected.keys() - skip)
        self.assertEqual([(key, actual.get(key), expected.get(key))
                          for key in sorted((actual.keys() | expected.keys()) - skip)
                          if not agree(actual.get(key), expected.get(key), floor)][:8], [])

    def assert_portable(self, path):
        self.assertEqual(re.findall(r'(?<!&quot;)VAPORCALC\.\w+', packed_text(path)), [])
