"""examples/pt-chart.ods, used as in a plant room."""

import subprocess
import unittest

from demo import error_cells
from office import ROOT
from support import shared_office

TABLES = {"Chart": "A9:N42", "By pressure": "A8:N41"}
MESSAGES = {"Chart": "A6", "By pressure": "A5"}
REQUIRED = ("Substance", "TemperatureUnit", "GaugeUnit", "HeatUnit")
RANGE = ("From", "To", "Step")


class Chart(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.document = shared_office().open(ROOT / "examples/pt-chart.ods")
        cls.addClassCleanup(cls.document.close, True)
        cls.document.calculateAll()

    def cell(self, name):
        return self.document.NamedRanges[name].ReferredCells

    def enter(self, **inputs):
        """Types into the named cells, until the test ends or doCleanups is called."""
        self.document.enableAutomaticCalculation(False)
        for name, value in inputs.items():
            cell = self.cell(name)
            self.addCleanup(cell.setFormula, cell.Formula)
            cell.Formula = str(value)
        self.document.enableAutomaticCalculation(True)
        self.assertEqual(error_cells(self.document), "", inputs)

    def rows(self, sheet="Chart"):
        """The rows that hold anything, in reading order, by their first cell."""
        table = self.document.Sheets[sheet][TABLES[sheet]].DataArray
        rows = [row[left:left + 4] for left in (0, 5, 10) for row in table]
        return {row[0]: row[1:] for row in rows if any(value != "" for value in row)}

    def message(self, sheet="Chart"):
        return self.document.Sheets[sheet][MESSAGES[sheet]].String

    def pages(self):
        """The text of each printed page. A cell's String ignores conditional formats."""
        path = shared_office().folder / "pt-chart.pdf"
        shared_office().save(self.document, path)
        text = subprocess.run(["pdftotext", "-layout", path, "-"], stdout=subprocess.PIPE,
                              encoding="utf-8", check=True).stdout
        return [" ".join(page.split()) for page in text.split("\f")[:-1]]

    def test_ammonia_as_saved(self):
        rows = self.rows()
        self.assertEqual(list(rows), list(range(-60, 143, 2)))
        self.assertEqual([round(value, 1) for value in rows[70]], [114.1, 128.8, 508.1])
        self.assertEqual(round(self.rows("By pressure")[0][0], 1), -28.0)
        self.assertEqual(self.message(), "")

    def test_another_substance_by_its_alias(self):
        self.enter(Substance="R-134a")
        self.assertEqual(round(self.rows()[40][0], 1), 35.0)
        self.assertEqual(self.document.Sheets["Chart"]["A1"].String,
                         "R134a: pressure-temperature chart")

    def test_metric_units_keep_the_minus_sign(self):
        self.enter(TemperatureUnit="C", GaugeUnit="barg", HeatUnit="kJ/kg", TemperatureTo=40)
        gauge, absolute, _ = self.rows()[20]
        self.assertEqual((round(absolute, 4), round(absolute - gauge, 5)), (8.5706, 1.01325))
        self.assertEqual(round(self.rows()[0][2]), 1262)
        self.assertIn(" -60.0 -0.794 0.2189 ", self.pages()[0])

    def test_every_choice_in_the_lists(self):
        for name in ("Substance", "TemperatureUnit", "GaugeUnit", "HeatUnit"):
            listed = self.cell(name).Validation.Formula1
            choices = [text for text, in self.cell(listed).DataArray if text]
            if name == "Substance":
                self.assertGreaterEqual(len(choices), 129)
                choices = choices[::8]
            for choice in choices:
                self.enter(**{name: choice})
                self.assertEqual(self.cell("Problem").String, "")
            self.doCleanups()

    def test_altitude_and_barometer(self):
        for inputs, atmosphere in (({"Altitude": ""}, 14.696), ({"Altitude": 5000}, 12.228),
                                   ({"Altitude": 1524, "AltitudeUnit": "m"}, 12.228),
                                   ({"Barometer": 12.2, "BarometerUnit": "psia"}, 12.2),
                                   ({"Barometer": 1000, "BarometerUnit": "hPa"}, 14.504)):
            self.enter(**inputs)
            gauge, absolute, _ = self.rows()[70]
            self.assertAlmostEqual(absolute - gauge, atmosphere, delta=0.001)
            self.assertAlmostEqual(self.rows("By pressure")[0][1], atmosphere, delta=0.001)

    def test_blank_or_senseless_inputs_give_a_message_and_an_empty_table(self):
        for inputs in [*({name: ""} for name in REQUIRED), {"Substance": "amonia"},
                       *({f"Temperature{part}": "", f"Pressure{part}": ""} for part in RANGE),
                       {"TemperatureStep": 0, "PressureStep": "two"}, {"Barometer": 1013},
                       {"Barometer": 0}, {"Altitude": 1e6}, {"Altitude": "high"},
                       {"Altitude": 100, "AltitudeUnit": ""}]:
            with self.subTest(inputs):
                self.enter(**inputs)
                for sheet in TABLES:
                    self.assertEqual(self.rows(sheet), {})
                    self.assertNotEqual(self.message(sheet), "")
            self.doCleanups()

    def test_the_curve_runs_out(self):
        self.enter(Substance="CO2", PressureFrom=-40, PressureTo=1500, PressureStep=20)
        self.assertEqual(max(self.rows()), 86)
        self.assertEqual(list(self.rows("By pressure")), list(range(-20, 1041, 20)))
        self.assertIn("ends within the range", self.message())
        self.enter(Substance="benzene")
        self.assertEqual(min(self.rows()), 42)
        self.enter(Substance="helium")
        self.assertEqual(self.rows(), {})
        self.assertIn("outside the curve", self.message())

    def test_a_perfect_vacuum_is_left_out(self):
        self.enter(Substance="argon", GaugeUnit="barg", Barometer=1000, BarometerUnit="hPa",
                   PressureFrom=-1, PressureTo=1, PressureStep=0.5)
        self.assertEqual(list(self.rows("By pressure")), [-0.5, 0, 0.5, 1])

    def test_small_steps_either_way_and_too_many_rows(self):
        self.enter(TemperatureFrom=0.7, TemperatureTo=0, TemperatureStep=0.1)
        self.assertEqual(list(self.rows()), [tenths / 10 for tenths in range(8)])
        self.enter(TemperatureTo=100)
        self.assertEqual(len(self.rows()), 102)
        self.assertIn("larger step", self.message())

    def test_each_sheet_prints_on_one_page_with_its_vacuum_and_its_source(self):
        chart, inverse = self.pages()
        self.assertIn(" -40.0 8.7 inHg 10.41 ", chart)
        self.assertIn(" 20.0 inHg -63.9 ", inverse)
        for page in (chart, inverse):
            self.assertIn("Cragoe, Meyers and Taylor", page)
