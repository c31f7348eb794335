"""Runs the C tests and the Python tests, and ends with one count for both.

With arguments, runs only the Python test files whose names contain one of them ("calc/" is a
folder of them).
"""

import re
import subprocess
import sys
import unittest
from pathlib import Path

TESTS = Path(__file__).resolve().parent


def run_c_tests():
    done = subprocess.run([TESTS.parent / "build/tests/unit_tests"], capture_output=True, text=True)
    count = re.search(r"^(\d+) passed, (\d+) failed\n", done.stdout, re.MULTILINE)
    print(done.stdout[:count.start()] if count else done.stdout, done.stderr, flush=True)
    passed, failed = map(int, count.groups()) if count else (0, 0)
    return passed, max(failed, done.returncode != 0)


def run_python_tests(parts):
    suite = unittest.TestSuite()
    for path in sorted(TESTS.glob("*/test_*.py")):
        if not parts or any(part in str(path.relative_to(TESTS)) for part in parts):
            sys.path.insert(0, str(path.parent))
            suite.addTests(unittest.defaultTestLoader.loadTestsFromName(path.stem))
    result = unittest.TextTestRunner(stream=sys.stdout, verbosity=2).run(suite)
    failed = {getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors}
    return max(result.testsRun - len(failed) - len(result.skipped), 0), len(failed)


def main():
    counts = [] if sys.argv[1:] else [run_c_tests()]
    counts.append(run_python_tests(sys.argv[1:]))
    passed, failed = map(sum, zip(*counts))
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
