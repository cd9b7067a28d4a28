"""Forecasts a table of date, location and value with statsforecast's AutoETS, as its users would."""

import sys

import pandas as pd
from statsforecast import StatsForecast
from statsforecast.models import AutoETS

table = pd.read_csv(sys.argv[1], parse_dates=["date"])
series = pd.DataFrame({"unique_id": table["location"], "ds": table["date"], "y": (table["value"] + 0.5) ** 0.25})

# These central intervals and the median are the usual 23 levels.
intervals = [10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 98]
forecast = StatsForecast(models=[AutoETS()], freq="W-SAT", n_jobs=1).forecast(df=series, h=4, level=intervals)
values = forecast.columns.difference(["unique_id", "ds"])
forecast[values] = (forecast[values].clip(lower=0) ** 4 - 0.5).clip(lower=0)
forecast.to_csv(sys.argv[2], index=False)
