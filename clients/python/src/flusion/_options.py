"""The keyword arguments, and how they become the program's options."""

from __future__ import annotations

import datetime
import difflib
import os
from collections.abc import Iterable, Mapping
from typing import Any, TypedDict

FilePath = str | os.PathLike[str]
Names = str | Iterable[str]
Day = str | datetime.date


class Options(TypedDict, total=False):
    """The options of "flusion forecast" and "flusion backtest", whose help explains them.

    A list repeats an option, True gives one that takes no value, and None leaves it out.
    """

    # What to forecast
    value: Names | None
    by: Names | None
    date_column: str | None
    where: Mapping[str, object] | Names | None
    period: str | None
    using: Names | None
    steps: int | None
    as_of: Day | None

    # What to ask of the forecast
    total: bool
    threshold: float | str | Iterable[float | str] | None
    channel: str | None
    peak: bool
    samples: int | None

    # The periods that a backtest forecasts from
    from_: Day | None
    to: Day | None

    # If the table is misread or ambiguous
    dates: str | None
    week_ends: str | None
    absent: str | None
    rows: str | None
    values: str | None
    report_date: str | None
    date_order: str | None
    decimal_mark: str | None
    encoding: str | None
    sheet: str | None

    # The model
    config: FilePath | None
    model: Names | None
    bags: int | None
    seed: int | None
    threads: int | None
    trust: object
    no_doubt: bool

    # The results. With `out`, the files stay in that folder.
    out: FilePath | None
    language: str | None

    # The program's name or path, if not the one that came with the package
    program: FilePath | None


def flags_of(options: Mapping[str, Any]) -> list[str]:
    """Each value is joined to its option, so that one that starts with a dash is not taken for another option."""
    flags = []
    for name, given in options.items():
        _require_known(name)
        flag = "--" + name.rstrip("_").replace("_", "-")
        for value in _values_of(given):
            if value is True:
                flags.append(flag)
            elif value is not False and value is not None:
                flags.append(f"{flag}={os.path.expanduser(value) if name in ('config', 'out') else text_of(value)}")
    return flags


def text_of(value: object) -> str:
    """A value as the program is given it, in an option or in a cell."""
    if isinstance(value, datetime.datetime):
        is_midnight = value.time() == datetime.time()
        return value.strftime("%Y-%m-%d" if is_midnight else "%Y-%m-%d %H:%M:%S")
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    # Without line breaks in cells, a line of the file is a row of the data frame.
    return " ".join(str(value).splitlines())


def _values_of(given: object) -> list[Any]:
    if isinstance(given, Mapping):
        return [f"{column}={text_of(value)}" for column, values in given.items() for value in _values_of(values)]
    if isinstance(given, Iterable) and not isinstance(given, str):
        return list(given)
    return [given]


def _require_known(name: str) -> None:
    if name not in Options.__annotations__:
        nearest = difflib.get_close_matches(name, list(Options.__annotations__), n=1)
        advice = f'Did you mean "{nearest[0]}"?' if nearest else "flusion.Options lists them all."
        raise TypeError(f'Flusion has no option "{name}". {advice}')
