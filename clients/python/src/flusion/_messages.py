"""Turns the program's lines of JSON into Python's errors, warnings and log records."""

from __future__ import annotations

import inspect
import json
import logging
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

MISSING_ON_THIS_MACHINE = 3

Line = dict[str, Any]

# Given a file and perhaps a line, says in words what a message is about.
PlaceNamer = Callable[[str, int | None], str]


@dataclass(frozen=True)
class Choice:
    """One way to read an ambiguous table. To choose it, call again with `**choice.settings`."""

    meaning: str
    settings: dict[str, Any]


class FlusionError(RuntimeError):
    """Flusion's own message.

    The exit code is 2 for bad input, and 3 for something missing on this machine. `code` names the kind of message. If
    the table is ambiguous, `choices` has the ways to read it, the likeliest first.
    """

    def __init__(self, message: str, exit_code: int, code: str | None = None, choices: Sequence[Choice] = ()):
        super().__init__(message)
        self.exit_code = exit_code
        self.code = code
        self.choices = list(choices)

    def __reduce__(self) -> tuple[Any, ...]:
        """Lets the error travel back from a worker process."""
        return type(self), (str(self), self.exit_code, self.code, self.choices)


class FlusionWarning(UserWarning):
    """Something to check in the data or the forecast. `code` names the kind of message."""

    def __init__(self, message: str, code: str | None = None):
        super().__init__(message)
        self.code = code


def relay(log: str, exit_code: int, name_place: PlaceNamer) -> tuple[Line, list[str]]:
    """Passes on the warnings, and raises the error if there is one. Returns the result's line, and the notes."""
    lines, other_text = _parse(log)

    def of_kind(kind: str) -> list[Line]:
        return [line for line in lines if line.get("kind") == kind]

    def words(line: Line) -> str:
        place = f"{name_place(line['file'], line.get('line'))}: " if "file" in line else ""
        return f"{place}{line['text']}"

    notes = [words(line) for line in of_kind("note")]
    for note in notes:
        logging.getLogger("flusion").info("%s", note)
    for line in of_kind("warning"):
        warnings.warn(FlusionWarning(words(line), line["code"]), stacklevel=_level_of_caller())

    for line in of_kind("error"):
        choices = [_choice_of(choice) for choice in line.get("choices", [])]
        raise FlusionError(words(line), exit_code, line["code"], choices)
    if exit_code != 0:
        raise FlusionError(f"Flusion ended with exit code {exit_code}.\n{other_text}".strip(), exit_code)
    if not of_kind("result"):
        raise FlusionError("The program gave no result. This package needs 0.3.0 or later.", MISSING_ON_THIS_MACHINE)
    return of_kind("result")[0], notes


def _parse(log: str) -> tuple[list[Line], str]:
    """The lines of JSON, and whatever else was printed, as by a crash."""
    lines, others = [], []
    for text in log.splitlines():
        try:
            line = json.loads(text)
        except ValueError:
            line = None
        if isinstance(line, dict):
            lines.append(line)
        else:
            others.append(text)
    return lines, "\n".join(others)


def _choice_of(choice: Line) -> Choice:
    settings = {name: values[0] if len(values) == 1 else values or True for name, values in choice["settings"].items()}
    return Choice(choice["meaning"], settings)


def _level_of_caller() -> int:
    """The stack level that makes a warning point at the line that called this package."""
    level, frame = 0, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    return level
