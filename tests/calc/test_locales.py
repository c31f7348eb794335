"""Under other locales and interface languages, every result is the same to the bit."""

import unittest

from calls import CALLS, CELLS, formula
from office import ROOT, Office
from support import Sheet, shared_office

LOCAL_SUM = {"de-DE": "=SUMME(1,5;2)", "fr-FR": "=SOMME(1,5;2)", "pt-BR": "=SOMA(1,5;2)"}


def results(office):
    sheet = Sheet(office)
    sheet.put("A1", CELLS)
    found = {name: sheet.array(formula(name), 2, 2) for name in CALLS}
    found["error"] = sheet.value("=VP_NH3(200)")
    found["texts"] = sheet.value('=VAPOR_DEFINE({"based on";"argon"|"b0";"4.5"|"e/k";"99,5"})')
    sheet.document.close(True)
    return found


def workbook_numbers(office, path):
    document = office.open(path)
    document.calculateAll()
    numbers = []
    for sheet in document.Sheets:
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        numbers += [None if isinstance(value, str) else value
                    for row in cursor.DataArray for value in row]
    document.close(True)
    return numbers


class Locales(unittest.TestCase):
    def test_german_french_and_brazilian_portuguese(self):
        expected = results(shared_office())
        workbooks = {path: workbook_numbers(shared_office(), path)
                     for path in sorted((ROOT / "examples").glob("*.ods"))}
        self.assertTrue(workbooks)
        for locale, local_sum in LOCAL_SUM.items():
            with self.subTest(locale), Office(locale=locale) as office:
                cell = Sheet(office)["A1"]
                cell.FormulaLocal = local_sum
                self.assertEqual(cell.String, "3,5")
                cell.FormulaLocal = '=VP_NH3(70,5;"F";"psig";12,2)'
                self.assertEqual(cell.Value, expected["VP_NH3"][0][0])
                self.assertEqual(results(office), expected)
                for path, numbers in workbooks.items():
                    self.assertTrue(workbook_numbers(office, path) == numbers, path.name)
