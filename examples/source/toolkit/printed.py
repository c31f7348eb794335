"""The papers' tables in tests/data, with their digits as printed."""

import csv
from decimal import Decimal

from office import ROOT

Row = dict[str, str]

AMMONIA_PAPER = ("Cragoe, Meyers and Taylor, Vapor Pressure of Ammonia, Scientific Papers of the "
                 "Bureau of Standards No. 369 (1920)")
REPORTS = "Ziegler, Mullins and Kirk, Georgia Institute of Technology Project A-460"


def read(name: str) -> list[Row]:
    with open(ROOT / "tests/data" / f"{name}.csv", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def is_doubtful(row: Row, column: str) -> bool:
    return column in row.get("doubtful", "").split()


def last_digit(digits: str) -> str:
    """One unit in the last printed place, as a formula writes it: "0.01" for "128.79"."""
    return str(Decimal(1).scaleb(int(Decimal(digits).as_tuple().exponent)))


def format_like(digits: str, more_places: int = 0) -> str:
    """The number format that shows these digits."""
    mantissa, _, exponent = digits.partition("e")
    places = len(mantissa.partition(".")[2]) + more_places
    return ("0." + "0" * places).rstrip(".") + ("E+00" if exponent else "")
