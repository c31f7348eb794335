"""The demo's table, its window, and its refusal to show errors as a success."""

import os
import subprocess
import sys
import tempfile
import time
import unittest

import demo
from support import shared_office, virtual_display


class Demo(unittest.TestCase):
    def test_it_prints_the_table_and_opens_a_window(self):
        with tempfile.TemporaryDirectory() as folder:
            os.chmod(folder, 0o755)  # as root, the installer works there as "nobody"
            with virtual_display() as display:
                variables = {**os.environ, "DISPLAY": display, "TMPDIR": folder}
                variables.pop("WAYLAND_DISPLAY", None)
                printed = subprocess.run([sys.executable, demo.__file__], env=variables, check=True,
                                         stdout=subprocess.PIPE, text=True, timeout=120).stdout
                self.assertRegex(printed, r"\n +70 128\.78 131\.06 ")
                self.assertRegex(printed, r"\n +-0 30\.418 29\.690 ")
                self.assertIn("1000 of the 1000", printed)
                subprocess.run(["xdotool", "search", "--sync", "--name", "ammonia-tables.ods"],
                               env=variables, check=True, stdout=subprocess.DEVNULL, timeout=60)
            # The window ends with its display, and takes its profile along.
            deadline = time.monotonic() + 30
            while any(name.startswith("vaporcalc") for name in os.listdir(folder)):
                self.assertLess(time.monotonic(), deadline)
                time.sleep(0.1)

    def test_it_fails_on_an_error_or_a_wrong_value(self):
        document = shared_office().open(demo.WORKBOOK)
        self.addCleanup(document.close, True)
        for formula, complaint in (("=VP_NH3(200)", "Errors in .*C10"), ("=1", "Only 999 of")):
            document.Sheets[demo.SHEET]["C10"].Formula = formula
            with self.assertRaisesRegex(SystemExit, complaint):
                demo.report(document)
