"""Workbooks that pass between people who have the add-in."""

import unittest
import zipfile

from calls import CALLS, CELLS, formula
from office import Office
from portable import new_folder, packed_text
from support import Sheet, shared_office, shown

SCRIPTED = {
    "book.xlsx": {
        "[Content_Types].xml":
            '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
            '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.'
            'relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="application/'
            'vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>',
        "_rels/.rels": '{links}officeDocument" Target="xl/workbook.xml"/></Relationships>',
        "xl/_rels/workbook.xml.rels": '{links}worksheet" Target="sheet.xml"/></Relationships>',
        "xl/workbook.xml": '<workbook {main} xmlns:r="{kinds}"><sheets>'
                           '<sheet name="S" sheetId="1" r:id="r"/></sheets></workbook>',
        "xl/sheet.xml": '<worksheet {main}><sheetData><row r="1"><c r="A1">'
                        '<f>VAPORCALC.VP_NH3(70,"F","psi")</f></c></row></sheetData></worksheet>'},
    "book.ods": {
        "mimetype": "{ods}",
        "META-INF/manifest.xml":
            '<m:manifest xmlns:m="{odf}:manifest:1.0"><m:file-entry m:full-path="/" '
            'm:media-type="{ods}"/><m:file-entry m:full-path="content.xml" '
            'm:media-type="text/xml"/></m:manifest>',
        "content.xml":
            '<office:document-content xmlns:office="{odf}:office:1.0" xmlns:of="{odf}:of:1.2" '
            'xmlns:table="{odf}:table:1.0"><office:body><office:spreadsheet><table:table>'
            "<table:table-row><table:table-cell "
            """table:formula='of:=VAPORCALC.VP_NH3(70;"F";"psi")'/></table:table-row>"""
            "</table:table></office:spreadsheet></office:body></office:document-content>"}}
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PHRASES = {
    "kinds": KINDS, "main": 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"',
    "links": '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
             f'<Relationship Id="r" Type="{KINDS}/',
    "odf": "urn:oasis:names:tc:opendocument:xmlns",
    "ods": "application/vnd.oasis.opendocument.spreadsheet"}


def formulas_and_values(document):
    document.calculateAll()
    sheet = document.Sheets[0]
    return [(sheet[row, column].Formula, shown(sheet[row, column]))
            for row in range(len(CALLS)) for column in (7, 8, 9)]


class Sharing(unittest.TestCase):
    def test_every_function_in_three_formats_under_another_profile_and_locale(self):
        sender, folder = shared_office(), new_folder()
        sheet = Sheet(sender)
        self.addCleanup(sheet.document.close, True)
        sheet.put("A1", CELLS)
        for row, name in enumerate(CALLS, 1):
            sheet[f"H{row}"].Formula = formula(name)
            sheet[f"I{row}:J{row}"].ArrayFormula = formula(name)
        expected = formulas_and_values(sheet.document)
        with Office(locale="de-DE") as receiver:
            for suffix in (".ods", ".xlsx", ".xls"):
                with self.subTest(suffix):
                    path = folder / f"book{suffix}"
                    sender.save(sheet.document, path)
                    self.assertEqual(formulas_and_values(receiver.open(path)), expected)
                    stored = (path.read_bytes().replace(b"\0", b"").decode("latin-1")
                              if suffix == ".xls" else packed_text(path))
                    self.assertIn("VAPORCALC.VP_NH3", stored)
                    for part in (sender.folder.name, folder.name, "libvaporcalc", ".oxt", "file:"):
                        self.assertFalse(part in stored, part)

    def test_a_workbook_that_a_script_wrote_calculates(self):
        for name, parts in SCRIPTED.items():
            with self.subTest(name):
                path = new_folder() / name
                with zipfile.ZipFile(path, "w") as package:
                    for part, text in parts.items():
                        package.writestr(part, text.format(**PHRASES))
                document = shared_office().open(path)
                self.addCleanup(document.close, True)
                self.assertAlmostEqual(document.Sheets[0]["A1"].Value, 128.78, delta=0.005)
