"""The tests use the installed wheel, or else the source with the program that FLUSION_PROGRAM names."""

import pandas as pd
import pytest


@pytest.fixture
def cases_in():
    """Thirty weeks up to 2024-07-27. The first place has about 40 cases a week, the second 400, and so on."""

    def table(*places):
        weeks = pd.date_range("2024-01-06", periods=30, freq="7D")
        rows = [
            (week, place, 40 * 10**rank + index * 7 % 11)
            for rank, place in enumerate(places)
            for index, week in enumerate(weeks)
        ]
        return pd.DataFrame(rows, columns=["week", "place", "cases"])

    return table


@pytest.fixture
def stand_in(tmp_path):
    """Writes a shell script that stands in for the program."""

    def script(*lines):
        path = tmp_path / "stand-in"
        path.write_text("\n".join(["#!/bin/sh", *lines, ""]))
        path.chmod(0o755)
        return path

    return script
