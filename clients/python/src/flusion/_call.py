"""One run of the program on a table."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from ._messages import relay
from ._options import FilePath, Options, flags_of
from ._program import find_program, run_program

if TYPE_CHECKING:
    from pandas import DataFrame, Series

    Table: TypeAlias = "DataFrame | Series[Any] | FilePath"

FIRST_LINE_OF_ROWS = 2


def call(
    command: str, table: Table, flags: tuple[str, ...], options: Options, wanted: list[str], report: Path | None = None
) -> tuple[dict[str, DataFrame], list[str]]:
    """Returns the wanted results by name, and the notes. The report is copied to its path, if one is given."""
    # Importing pandas takes longer than many commands do, so the command "flusion" must not wait for it.
    from . import _frames

    settings: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    program = find_program(settings.pop("program", None))
    if command == "forecast" and report is None and "out" not in settings:
        flags = (*flags, "--no-report")

    with tempfile.TemporaryDirectory(prefix="flusion-") as folder:
        settings.setdefault("out", Path(folder, "out"))
        if isinstance(table, (str, os.PathLike)):
            source, path = None, Path(table).expanduser().absolute()
        else:
            source, path = _frames.as_columns(table), Path(folder, "table.csv")
            _frames.write(source, path)
            settings.setdefault("decimal_mark", "point")

        exit_code, log = run_program([program, command, str(path), *flags_of(settings), *flags])
        result, notes = relay(log, exit_code, lambda file, line: _place_of(file, line, path, source))
        if report is not None:
            _copy(next(Path(file) for file in result["files"] if file.endswith(".html")), report)
        return _frames.read(result, source, wanted), notes


def _place_of(file: str, line: int | None, table: Path, source: DataFrame | None) -> str:
    """The caller knows the data frame, and not the temporary file that it was written to."""
    if source is None or file not in (str(table), table.name):
        return file if line is None else f"{file}, line {line}"
    if line is None or not 0 <= line - FIRST_LINE_OF_ROWS < len(source):
        return "The data frame"
    return f"Row {source.index[line - FIRST_LINE_OF_ROWS]} of the data frame"


def _copy(page: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if not (target.exists() and target.samefile(page)):
        shutil.copyfile(page, target)
