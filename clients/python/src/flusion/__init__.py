"""Forecasts epidemics from a data frame of cases.

    import flusion

    flusion.forecast(frame, value="cases", by="district", steps=6)

Each function takes a pandas data frame, or the path of a file or of a folder of exports. Keyword arguments are the
options of "flusion forecast", as `Options` lists them.
"""

from ._api import Backtest, Results, backtest, chances, forecast, peaks, quantiles, report, run, samples, totals
from ._messages import Choice, FlusionError, FlusionWarning
from ._options import Options

__all__ = [
    "Backtest",
    "Choice",
    "FlusionError",
    "FlusionWarning",
    "Options",
    "Results",
    "backtest",
    "chances",
    "forecast",
    "peaks",
    "quantiles",
    "report",
    "run",
    "samples",
    "totals",
]
