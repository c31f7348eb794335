"""The portable copy of every example workbook, with changed inputs, against the add-in."""

import functools
import re
import shutil
import zipfile

from office import ROOT
from portable import (PortableTest, contents, converter, coordinates, in_calc, in_gnumeric, listed,
                      packed_text, positions)

NOISE = 1e-9  # in a difference of two nearly equal numbers
TYPED_NUMBERS = 1  # com.sun.star.sheet.CellFlags.VALUE
REFERENCE = re.compile(r"(?:\$(?:'([^']+)'|(\w+))\.)?"
                       r"(\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?)\b(?!\()")


def formulas_of(document):
    found = {}
    for index, sheet in enumerate(document.Sheets):
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        found.update({(index, column, row): text for row, texts in enumerate(cursor.FormulaArray)
                      for column, text in enumerate(texts) if text.startswith(("=", "{="))})
    return found


def references(document, formulas):
    """The cells that each formula refers to. Calc's own search keeps to one sheet."""
    names = {name.Name: name.Content for name in document.NamedRanges}
    sheets = {name: index for index, name in enumerate(document.Sheets.ElementNames)}

    def expand(word):
        return "" if word[0].startswith('"') else names.get(word[0], word[0])

    return {key: set().union(*(positions(sheets.get(quoted or plain, key[0]), address)
                               for quoted, plain, address
                               in REFERENCE.findall(re.sub(r'"[^"]*"|\w+', expand, text))))
            for key, text in formulas.items()}


def with_precedents(cells, links):
    while more := set().union(*(links.get(key, ()) for key in cells)) - cells:
        cells = cells | more
    return cells


def with_numbers(path, numbers):
    """An .xlsx with other typed numbers, and nothing else touched."""
    changed = path.with_name("changed.xlsx")

    def replace(sheet, cell):
        key = (sheet, *coordinates(cell[2]))
        return cell[1] + repr(numbers[key]) if key in numbers else cell[0]

    with zipfile.ZipFile(path) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            data = old.read(name)
            if sheet := re.fullmatch(r"xl/worksheets/sheet(\d+)\.xml", name):
                data = re.sub(r'(<c r="(\w+)"[^>]*><v>)[^<]*',
                              functools.partial(replace, int(sheet[1]) - 1), data.decode())
            new.writestr(name, data)
    return changed


class Examples(PortableTest):
    def test_every_workbook(self):
        paths = sorted((ROOT / "examples").glob("*.ods"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                self.check(path)

    def check(self, path):
        """Changes every typed number that no fixed cell depends on, and compares every cell."""
        office = converter(".xlsx")
        shutil.copyfile(path, office.source)
        copy, report = office.convert_source()
        self.assert_portable(copy)
        self.assertNotRegex(report, "another result|too large")
        document = office.open(path)
        self.addCleanup(document.close, True)
        series = re.findall(r"<c:ser>.*?</c:ser>", packed_text(copy))
        self.assertEqual(len(series), packed_text(path).count("<chart:series "))
        for text in series:
            self.assertRegex(text, r"<c:(yVal|val)><c:numRef><c:f>[^<]+!\$")

        formulas = formulas_of(document)
        links = references(document, formulas)
        frozen = with_precedents(listed(document, report), links)
        document.calculateAll()
        before = contents(document)
        numbers = {}
        document.lockControllers()
        document.enableAutomaticCalculation(False)
        for index, sheet in enumerate(document.Sheets):
            for area in sheet.queryContentCells(TYPED_NUMBERS):
                a, address = area.RangeAddress, area.AbsoluteName.rpartition(".")[2]
                numbers.update({key: round(before[key] * 0.99731, 9) or before[key]
                                for key in positions(index, address) - frozen})
                area.DataArray = [[numbers.get((index, column, row), before[index, column, row])
                                   for column in range(a.StartColumn, a.EndColumn + 1)]
                                  for row in range(a.StartRow, a.EndRow + 1)]
        document.calculateAll()
        after = contents(document)
        self.assertEqual(any(after.get(key) != before.get(key) for key in formulas), bool(numbers))
        changed = with_numbers(copy, numbers)
        self.assert_agree(in_calc(changed, {}), after, floor=NOISE)
        self.assert_agree(in_gnumeric(changed, {}), after, floor=NOISE)
