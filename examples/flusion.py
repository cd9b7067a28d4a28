"""Forecast a pandas data frame with Flusion. Copy this file into your project.

The package in clients/python takes the same calls, has the program inside, and does more.
"""

import shutil
import subprocess
import tempfile
import warnings
from pathlib import Path

import pandas as pd

RESULT_NUMBERS = ["steps_ahead", "median", "lower_50", "upper_50", "lower_95", "upper_95"]


class FlusionError(RuntimeError):
    """Flusion's own message. The exit code is 2 for bad input, and 3 for something missing on this machine."""

    def __init__(self, message: str, exit_code: int):
        super().__init__(message)
        self.exit_code = exit_code


def forecast(table: pd.DataFrame, *options: str, steps: int = 4, program: str = "flusion") -> pd.DataFrame:
    """Forecast every series in a table, and return the rows of forecast.csv.

    The options are those of "flusion forecast", such as "--value", "cases". Flusion's warnings become Python's.
    """
    executable = shutil.which(program)
    if executable is None:
        raise FlusionError(f'"{program}" was not found. Put it on the PATH, or pass its path as program.', 3)

    with tempfile.TemporaryDirectory() as folder:
        has_plain_index = table.index.names == [None] and pd.api.types.is_integer_dtype(table.index)
        table.to_csv(Path(folder, "table.csv"), index=not has_plain_index)
        command = ["forecast", "table.csv", "--steps", str(steps), "--decimal-mark", "point", "--no-report", *options]
        run = subprocess.run([Path(executable).resolve(), *command], cwd=folder, capture_output=True, encoding="utf-8")

        # A message goes on in indented lines.
        messages = run.stderr.replace("\n ", "\0").splitlines()
        messages = ["\n".join(line.strip() for line in message.split("\0")) for message in messages]
        if run.returncode != 0:
            errors = [message.removeprefix("error: ") for message in messages if message.startswith("error: ")]
            raise FlusionError("\n".join(errors) or run.stderr, run.returncode)
        for message in messages:
            if message.startswith("warning: "):
                warnings.warn(message.removeprefix("warning: "), stacklevel=2)

        # Names such as 01 or NA stay text.
        result = pd.read_csv(Path(folder, "out", "forecast.csv"), dtype=str, keep_default_na=False)

    result["date"] = pd.to_datetime(result["date"])
    result[RESULT_NUMBERS] = result[RESULT_NUMBERS].apply(pd.to_numeric)
    for name in result.columns.difference(["date", *RESULT_NUMBERS]):
        # For spreadsheets, Flusion puts an apostrophe before a name that looks like a formula.
        result[name] = result[name].str.replace(r"^'(?=[=+@-])", "", regex=True)
    return result
