"""Runs the model's folder as CHAP does, with "flusion" on the path. CHAP itself is replaced by the stand-in below."""

import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

MLPROJECT = Path(__file__).parents[1] / "MLproject"

# CHAP refuses any other key.
KNOWN_KEYS = {
    "name",
    "entry_points",
    "meta_data",
    "supported_period_type",
    "required_covariates",
    "allow_free_additional_continuous_covariates",
    "min_prediction_length",
    "max_prediction_length",
    "user_options",
}

FILES = {
    "train_data": "training_data.csv",
    "model": "model",
    "historic_data": "historic_data.csv",
    "future_data": "future_data.csv",
    "out_file": "predictions.csv",
    "model_config": "model_configuration.yaml",
}


class StandIn:
    """Trains once and then predicts, through a shell in a copy of the model's folder."""

    def __init__(self, folder):
        self.folder = folder
        self.project = yaml.safe_load(Path(shutil.copy(MLPROJECT, folder)).read_text())
        assert set(self.project) <= KNOWN_KEYS

    def forecast(self, data, ahead, covariates=(), **options):
        periods = list(data["time_period"].unique())
        is_future = data["time_period"].isin(periods[-ahead:])
        defaults = {name: option["default"] for name, option in self.project["user_options"].items()}
        configuration = {
            "user_option_values": defaults | options,
            "additional_continuous_covariates": list(covariates),
            "prediction_length": ahead,
        }
        self.path("model_config").write_text(yaml.safe_dump(configuration))

        data[data["time_period"].isin(periods[: -ahead - 6])].to_csv(self.path("train_data"))
        self.run("train")
        assert self.path("model").exists()

        data[~is_future].to_csv(self.path("historic_data"))
        data[is_future].drop(columns="disease_cases").to_csv(self.path("future_data"))
        self.path("out_file").write_text("")
        self.run("predict")

        result = pd.read_csv(self.path("out_file"), dtype={"location": str})
        keys = ["time_period", "location"]
        assert result[keys].values.tolist() == data[is_future][keys].values.tolist()
        assert list(result.columns[2:]) == [f"sample_{index}" for index in range(len(result.columns) - 2)]
        samples = result.set_index(["location", "time_period"])
        assert np.isfinite(samples.to_numpy(dtype=float)).all()
        return samples

    def path(self, parameter):
        return self.folder / FILES[parameter]

    def run(self, entry_point):
        entry = self.project["entry_points"][entry_point]
        command = entry["command"].format(**{name: FILES[name] for name in entry["parameters"]})
        subprocess.run(command, shell=True, cwd=self.folder, check=True)


@pytest.fixture
def chap(tmp_path):
    return StandIn(tmp_path)


def dataset(periods, years):
    """Two places whose cases follow a shared, wandering level. Rainfall shows that level three periods early."""
    random = np.random.default_rng(1)
    level = np.zeros(len(periods) + 3)
    for index in range(1, len(level)):
        level[index] = 0.8 * level[index - 1] + random.normal(0, 0.25)
    season = 0.3 * np.sin(2 * np.pi * years * np.arange(len(periods)) / len(periods))
    places = [
        {
            "time_period": periods,
            "rainfall": np.round(100 * np.exp(level[3:]), 3),
            "disease_cases": random.poisson(size * np.exp(level[:-3] + season)).astype(float),
            "population": 1000 * size,
            "location": name,
            "parent": "-",
        }
        for name, size in (("007", 200), ("O6uvpzGd5pu", 5000))
    ]
    return pd.concat(map(pd.DataFrame, places), ignore_index=True)


def months(years):
    return dataset(list(pd.period_range("2008-01", periods=12 * years, freq="M").astype(str)), years)


def test_weeks_get_joint_samples_under_their_own_labels(chap):
    data = dataset(list(pd.period_range("2021-01-04", periods=156, freq="W").astype(str)), years=3)
    data.loc[[20, 21], "disease_cases"] = np.nan

    samples = chap.forecast(data, ahead=3)

    assert samples.shape == (6, 100)
    small, large = samples.loc["007"], samples.loc["O6uvpzGd5pu"]
    assert 10 < large.iloc[0].median() / small.iloc[0].median() < 60
    assert large.iloc[1].corr(large.iloc[2]) > 0.4
    assert large.iloc[1].corr(small.iloc[1]) > 0.3


def test_a_covariate_that_leads_narrows_the_forecast_and_its_future_is_not_read(chap):
    data = months(years=12)

    without = chap.forecast(data, ahead=3, use_covariates=False)
    led = chap.forecast(data, ahead=3, covariates=["rainfall"])
    data.loc[data["time_period"] >= "2019-10", "rainfall"] *= 10
    with_other_future = chap.forecast(data, ahead=3)

    assert np.log(led).std(axis=1).mean() < 0.9 * np.log(without).std(axis=1).mean()
    pd.testing.assert_frame_equal(led, with_other_future)


def test_the_longest_forecast_that_the_folder_declares_is_made(chap):
    ahead = chap.project["max_prediction_length"]

    assert chap.forecast(months(years=6), ahead, samples=7, use_covariates=False).shape == (2 * ahead, 7)
