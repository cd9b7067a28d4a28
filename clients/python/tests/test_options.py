import re
import subprocess
from pathlib import Path

import pandas as pd
import pytest

from flusion._options import Options, flags_of, text_of
from flusion._program import find_program


def test_arguments_become_options():
    options = {
        "by": ("a", "b"),
        "total": True,
        "peak": False,
        "seed": 0,
        "threshold": [0.5, 1e5, "usual"],
        "from_": pd.Timestamp("2024-01-06"),
        "where": {"age": [1, 2], "sex": "-"},
        "config": Path("mine.yaml"),
    }

    assert " ".join(flags_of(options)) == (
        "--by=a --by=b --total --seed=0 --threshold=0.5 --threshold=100000 --threshold=usual --from=2024-01-06 "
        "--where=age=1 --where=age=2 --where=sex=- --config=mine.yaml"
    )


def test_a_time_keeps_the_day_of_its_own_zone():
    assert text_of(pd.Timestamp("2024-01-06 00:30", tz="Pacific/Auckland")) == "2024-01-06 00:30:00"


def test_a_mistyped_option_names_the_nearest():
    with pytest.raises(TypeError, match='Did you mean "value"'):
        flags_of({"vlaue": "cases"})


def test_every_option_is_one_of_the_program():
    pages = [subprocess.check_output([find_program(None), name, "--help"]) for name in ("forecast", "backtest")]
    known = set(re.findall(r"--[a-z-]+", b"".join(pages).decode()))

    flags = flags_of({name: True for name in Options.__annotations__ if name != "program"})

    assert set(flags) - known == set()
