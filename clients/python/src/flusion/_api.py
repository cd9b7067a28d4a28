"""The package's functions. Each runs the program once."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ._call import call
from ._options import FilePath, Options

if TYPE_CHECKING:
    from pandas import DataFrame
    from typing_extensions import Unpack

    from ._call import Table

USUAL_SAMPLES = 100


@dataclass(frozen=True, eq=False)
class Results:
    """All that one forecast gives. Each frame has the rows of the CSV file of its name; None if not asked for."""

    forecast: DataFrame
    quantiles: DataFrame
    totals: DataFrame
    chances: DataFrame | None
    peaks: DataFrame | None
    samples: DataFrame | None
    notes: list[str]
    """How the table was understood."""


@dataclass(frozen=True, eq=False)
class Backtest:
    """Forecasts from earlier periods beside what was then observed, and their scores."""

    forecasts: DataFrame
    scores: DataFrame
    answer_scores: DataFrame
    notes: list[str]
    """How the table was understood."""


def forecast(table: Table, *flags: str, **options: Unpack[Options]) -> DataFrame:
    """The median and the 50% and 95% intervals of every series, for each step ahead.

    The table is a data frame in any shape that "flusion forecast" reads, or a path. `Options` lists the keyword
    arguments. Further arguments are passed on as they would be typed, such as "--value", "cases".

    Raises FlusionError if the table cannot be forecast, and gives a FlusionWarning for whatever should be checked.
    """
    return _one("forecast", table, flags, options)


def quantiles(table: Table, *flags: str, **options: Unpack[Options]) -> DataFrame:
    """The forecast at 23 quantile levels."""
    return _one("quantiles", table, flags, options)


def totals(table: Table, *flags: str, **options: Unpack[Options]) -> DataFrame:
    """The sum of each series over all steps ahead, or the mean of a level or rate."""
    return _one("totals", table, flags, options)


def chances(table: Table, *flags: str, **options: Unpack[Options]) -> DataFrame:
    """The chance of passing each `threshold`, which is the usual limit for the time of year if left out."""
    if options.get("threshold") is None:
        options["threshold"] = "usual"
    return _one("chances", table, flags, options)


def peaks(table: Table, *flags: str, **options: Unpack[Options]) -> DataFrame:
    """The date and height of the peak of the present season or wave."""
    options["peak"] = True
    return _one("peaks", table, flags, options)


def samples(table: Table, *flags: str, **options: Unpack[Options]) -> DataFrame:
    """Draws that are joint over steps and series: 100, unless `samples` says how many."""
    if options.get("samples") is None:
        options["samples"] = USUAL_SAMPLES
    return _one("samples", table, flags, options)


def report(table: Table, path: FilePath, *flags: str, **options: Unpack[Options]) -> Path:
    """Writes the forecast's report, a page that opens in any browser, and returns its absolute path."""
    target = Path(path).expanduser().absolute()
    call("forecast", table, flags, options, wanted=[], report=target)
    return target


def run(table: Table, *flags: str, **options: Unpack[Options]) -> Results:
    """Forecasts once, and returns all the results. With `out`, that folder gets their files and the report."""
    wanted = ["forecast", "quantiles", "totals", "chances", "peaks", "samples"]
    frames, notes = call("forecast", table, flags, options, wanted)
    return Results(
        forecast=frames["forecast"],
        quantiles=frames["quantiles"],
        totals=frames["totals"],
        chances=frames.get("chances"),
        peaks=frames.get("peaks"),
        samples=frames.get("samples"),
        notes=notes,
    )


def backtest(table: Table, *flags: str, **options: Unpack[Options]) -> Backtest:
    """Forecasts from each period between `from_` and `to`, or of the last year, and scores those forecasts."""
    frames, notes = call("backtest", table, flags, options, ["backtest", "scores", "answer-scores"])
    return Backtest(frames["backtest"], frames["scores"], frames["answer-scores"], notes)


def _one(name: str, table: Table, flags: tuple[str, ...], options: Options) -> DataFrame:
    frames, _ = call("forecast", table, flags, options, [name])
    return frames[name]
