"""Runs examples/flusion.py against the program that the first argument names.

With a second argument, --package, the same calls go to the installed package.
"""

import sys
from pathlib import Path

import pandas as pd

if "--package" not in sys.argv:
    sys.path.insert(0, str(Path(__file__).parents[2] / "examples"))
from flusion import FlusionError, forecast  # noqa: E402

program = sys.argv[1]
weeks = pd.date_range("2024-01-06", periods=30, freq="7D")
levels = {"01": 40, "=A1": 400, "São José": 4000}
rows = [(week, place, level + (index * 7) % 5) for place, level in levels.items() for index, week in enumerate(weeks)]
table = pd.DataFrame(rows, columns=["week", "place", "cases"])

result = forecast(table, steps=2, program=program)
assert sorted(result["place"].unique()) == sorted(levels), result
assert sorted(result["date"].unique()) == list(pd.to_datetime(["2024-08-03", "2024-08-10"])), result
assert (result["median"] / result["place"].map(levels)).between(0.8, 1.2).all(), result

wide = table.pivot(index="week", columns="place", values="cases")
assert len(forecast(wide, program=program)) == 3 * 4

try:
    forecast(table, "--value", "deaths", program=program)
    raise AssertionError("A column that the table lacks was accepted.")
except FlusionError as error:
    assert error.exit_code == 2 and "deaths" in str(error) and not str(error).startswith("error"), error

print("The Python function works.")
