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


def coordinates(address):
    """The column and row of a cell such as "$B$2"."""
    letters, row = re.fullmatch(r"([A-Z]+)(\d+)", address.replace("$", "")).groups()
    column = functools.reduce(lambda total, letter: 26 * total + ord(letter) - 64, letters, 0)
    return column - 1, int(row) - 1


@functools.lru_cache(maxsize=None)
def positions(sheet, address):
    """Each (sheet, column, row) of a cell or a range."""
    corners = address.split(":")
    (left, top), (right, bottom) = coordinates(corners[0]), coordinates(corners[-1])
    return frozenset((sheet, column, row) for column in range(left, right + 1)
                     for row in range(top, bottom + 1))


def listed(document, report):
    """The positions of the cells that a report lists as fixed."""
    names = document.Sheets.ElementNames
    lines = re.findall(r"^    (.*)", report.partition("Also fixed:")[0], re.MULTILINE)
    return {position for line in lines
            for sheet, address in re.findall(r"(?:^|, )(.*?)\.([A-Z\d:]+)", line)
            for position in positions(names.index(sheet), address)}


def change(document, changes):
    for place, value in changes.items():
        cells(document, place).DataArray = ((value,),)
    document.calculateAll()


def contents(document, name_errors=True):
    """{(sheet, column, row): number, text or error} of the cells that show anything.

    Naming the errors is slow; without that, each is "#ERROR".
    """
    found = {}
    for index, sheet in enumerate(document.Sheets):
        if sheet.Name.startswith("Curves") and index == document.Sheets.Count - 1:
            break
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        for row, values in enumerate(cursor.DataArray):
            for column, value in enumerate(values):
                if value is None:
                    value = shown(sheet.getCellByPosition(column, row)) if name_errors else "#ERROR"
                if value != "":
                    found[index, column, row] = value
    return found


def in_calc(path, changes, name_errors=True):
    document = recipient().open(path)
    change(document, changes)
    found = contents(document, name_errors)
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
