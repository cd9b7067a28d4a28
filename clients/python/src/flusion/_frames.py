"""Writes a data frame for the program, and reads its results back."""

from __future__ import annotations

import csv
import unicodedata
from collections.abc import Hashable, Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from ._messages import Line
from ._options import text_of

DATE_COLUMNS = {"date", "origin", "from", "to", "date_median", "date_lower_95", "date_upper_95"}
TEXT_COLUMNS = {"series", "model", "model_id", "threshold", "kind", "statistic", "question", "score"}

# In these files, the table's grouping columns follow the first column.
FILES_WITH_GROUPS = {"forecast", "totals", "chances", "peaks", "samples"}

# For spreadsheets, Flusion puts an apostrophe before a name that looks like a formula.
FORMULA_GUARD = r"^'(?=[=+@\t\r-])"


def as_columns(table: object) -> pd.DataFrame:
    """The table with all that it says in columns. An index of mere row numbers says nothing."""
    frame = table.to_frame("value" if table.name is None else table.name) if isinstance(table, pd.Series) else table
    if not isinstance(frame, pd.DataFrame):
        raise TypeError(f"The table must be a pandas data frame or a path, not {type(table).__name__}.")

    is_row_number = list(frame.index.names) == [None] and pd.api.types.is_integer_dtype(frame.index)
    if is_row_number or all(name in frame.columns for name in frame.index.names):
        return frame
    return frame.reset_index().set_axis(frame.index)


def write(frame: pd.DataFrame, path: Path) -> None:
    header = [" ".join(map(text_of, name)) if isinstance(name, tuple) else text_of(name) for name in frame.columns]
    columns = [_cells_of(column) for _, column in frame.items()]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        writer.writerows(zip(*columns))


def read(result: Line, source: pd.DataFrame | None, wanted: list[str]) -> dict[str, pd.DataFrame]:
    """Those of the wanted CSV files that the run wrote, by their names without the extension."""
    keys = _keys_of(result, source)
    paths = [Path(file) for file in result["files"]]
    return {path.stem: _read_file(path, keys) for path in paths if path.suffix == ".csv" and path.stem in wanted}


def _cells_of(column: pd.Series[Any]) -> list[str]:
    codes, values = pd.factorize(column)
    if isinstance(values, pd.PeriodIndex):
        values = values.end_time.normalize()
    # The code of a missing value is -1, which picks the last text.
    texts = [text_of(value) for value in values] + [""]
    return [texts[code] for code in codes]


def _read_file(path: Path, keys: pd.DataFrame) -> pd.DataFrame:
    header = list(pd.read_csv(path, nrows=0).columns)
    groups = range(1, 1 + len(keys.columns)) if path.stem in FILES_WITH_GROUPS else range(0)
    own = [name for position, name in enumerate(header) if position not in groups]

    # Names such as 01 or NA stay text.
    rows = pd.read_csv(
        path,
        usecols=own,
        dtype={name: str for name in TEXT_COLUMNS.intersection(own)},
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
    )
    for name in DATE_COLUMNS.intersection(own):
        rows[name] = pd.to_datetime(rows[name])
    for name in TEXT_COLUMNS.intersection(own):
        rows[name] = rows[name].str.replace(FORMULA_GUARD, "", regex=True)
    if "series" in own:
        _insert_keys(rows, keys)
    return rows


def _insert_keys(rows: pd.DataFrame, keys: pd.DataFrame) -> None:
    """A key that has the name of another column gets a suffix, as in the program's own files."""
    first = list(rows.columns).index("series") + 1
    matched = keys.reindex(rows["series"]).set_axis(rows.index)
    for position, (name, column) in enumerate(matched.items(), start=first):
        while str(name).lower() in [str(taken).lower() for taken in rows.columns]:
            name = f"{name}_group"
        rows.insert(position, name, column)


def _keys_of(result: Line, source: pd.DataFrame | None) -> pd.DataFrame:
    """The grouping columns, with a row for each series and the types that they have in the caller's frame."""
    keys = pd.DataFrame(index=pd.Index([series["name"] for series in result["series"]]))
    for position, group in enumerate(result["groups"]):
        labels = [series["labels"][position] for series in result["series"]]
        name = None if source is None else _Originals(source.columns).get(group)
        if source is None or name is None:
            keys[group] = labels
        else:
            keys[name] = _as_in(source[name], labels).set_axis(keys.index)
    return keys


def _as_in(column: pd.Series[Any], labels: list[str]) -> pd.Series[Any]:
    """The column's values that the labels stand for.

    A label that Flusion made, such as Total, stays as it is in a column of text, and is missing in any other. An
    empty label stands for the rows whose key was missing.
    """
    known = list(column.dropna().drop_duplicates())
    is_text = all(isinstance(value, str) for value in known)
    originals = _Originals(known)
    values = [originals.get(label, label if is_text and label else None) for label in labels]

    dtype: Any = column.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        added = [value for value in dict.fromkeys(values) if value is not None and value not in dtype.categories]
        dtype = pd.CategoricalDtype([*dtype.categories, *added], ordered=dtype.ordered) if added else dtype
    elif any(value is None for value in values) and dtype.kind in "iub":
        # Before version 2, pandas fails to merge on a nullable integer that is missing.
        dtype = None if pd.__version__.startswith("1.") else column.convert_dtypes().dtype
    return pd.Series(values, dtype=dtype)


class _Originals:
    """Finds a value by the text that comes back for it, in which the program may have tidied spaces and accents."""

    def __init__(self, values: Iterable[Hashable]):
        self._exact = {text_of(value): value for value in values}
        self._tidied = {self._tidy(text): value for text, value in reversed(self._exact.items())}

    def get(self, text: str, default: Hashable = None) -> Any:
        return self._exact.get(text, self._tidied.get(self._tidy(text), default))

    @staticmethod
    def _tidy(text: str) -> str:
        return " ".join(unicodedata.normalize("NFKC", text).casefold().split())
