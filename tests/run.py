"""Runs the C tests and the Python tests, and ends with one count for both.

With arguments, runs only the Python test files whose paths contain one of them, such as "calc/".
A few worker processes share out the files, since much of the time goes to waiting for Calc.
"""

import faulthandler
import os
import re
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TESTS = Path(__file__).resolve().parent
WORKERS = 3
HANG_SECONDS = 900  # for one file
CLAIMS = "VAPORCALC_TEST_CLAIMS"  # set for a worker: the folder where it marks the files it takes


def unclaimed_files(parts):
    for path in sorted(TESTS.glob("*/test_*.py")):
        if not parts or any(part in str(path.relative_to(TESTS)) for part in parts):
            try:
                Path(os.environ[CLAIMS], path.name).touch(exist_ok=False)
            except FileExistsError:
                continue
            yield path


def work(parts):
    passed = failed = 0
    for path in unclaimed_files(parts):
        faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
        sys.path.insert(0, str(path.parent))
        result = unittest.TestResult()
        unittest.defaultTestLoader.loadTestsFromName(path.stem).run(result)
        problems = result.failures + result.errors
        failing = len({getattr(test, "test_case", test).id() for test, _ in problems})
        report = "".join(f"FAILED {test}\n{trace}\n" for test, trace in problems)
        print(f"{report}{path.relative_to(TESTS)}: {result.testsRun} run, {failing} failing",
              file=sys.stderr, flush=True)
        passed += max(result.testsRun - failing - len(result.skipped), 0)
        failed += failing
    print(f"{passed} passed, {failed} failed")


def count(command, **variables):
    """Runs a program that ends with its own count. One that dies counts as a failure."""
    with tempfile.TemporaryFile("w+") as output:
        status = subprocess.call(command, stdout=output, env={**os.environ, **variables})
        output.seek(0)
        text = output.read()
    found = re.search(r"^(\d+) passed, (\d+) failed\n\Z", text, re.MULTILINE)
    print(text[:found.start()] if found else text, end="", flush=True)
    passed, failed = map(int, found.groups()) if found else (0, 1)
    return passed, max(failed, status != 0)


def main(parts):
    counts = [] if parts else [count([TESTS.parent / "build/tests/unit_tests"])]
    with tempfile.TemporaryDirectory() as claims, ThreadPoolExecutor(WORKERS) as pool:
        counts += pool.map(lambda _: count([sys.executable, __file__, *parts], **{CLAIMS: claims}),
                           range(WORKERS))
    passed, failed = map(sum, zip(*counts))
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit((work if CLAIMS in os.environ else main)(sys.argv[1:]))
