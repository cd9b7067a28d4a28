import datetime
from pathlib import Path

import pandas as pd
import pytest

import flusion


def test_one_run_gives_every_result_with_keys_that_join(cases_in):
    table = cases_in(7, 100000)

    results = flusion.run(table, value="cases", by="place", steps=2, threshold=[1, 1e5], samples=100)

    for rows in (results.forecast, results.quantiles, results.totals, results.chances, results.samples):
        assert list(rows.columns[:2]) == ["series", "place"]
        pd.testing.assert_index_equal(pd.Index(rows["place"].unique()), pd.Index([7, 100000]))
    assert list(results.forecast["date"]) == [pd.Timestamp("2024-08-03"), pd.Timestamp("2024-08-10")] * 2
    assert list(results.forecast["median"]) == pytest.approx([45, 45, 405, 405], rel=0.2)
    assert list(results.quantiles.query("level == 0.5")["value"]) == list(results.forecast["median"])
    assert list(results.chances["chance"] > 0.5) == list(results.chances["limit"] == 1)
    assert len(results.samples) == 2 * 2 * 100
    assert results.peaks is None
    assert "2 series" in results.notes[0]


@pytest.mark.filterwarnings("ignore::flusion.FlusionWarning")
def test_each_kind_of_result_has_its_own_function(cases_in):
    table = cases_in("North")

    assert len(flusion.quantiles(table, steps=1)) == 23
    assert list(flusion.totals(table, steps=2)["to"]) == [pd.Timestamp("2024-08-10")]
    assert list(flusion.chances(table, steps=1, threshold=30)["limit"]) == [30]
    assert list(flusion.samples(table, steps=1)["sample"]) == list(range(1, 101))
    assert flusion.peaks(table)["date_median"].dtype.kind == "M"


def test_awkward_names_come_back_as_they_were(cases_in):
    places = ["01", "=A1", "São  José ", 'it\'s, "$HOME"', "two\nlines"]

    assert list(flusion.forecast(cases_in(*places), steps=1)["place"]) == places


def test_a_missing_key_stays_missing(cases_in):
    result = flusion.forecast(cases_in("a", None, "NA"), by="place", steps=1)

    assert list(result["place"].isna()) == [False, True, False]


def test_a_question_is_settled_by_one_of_its_choices(cases_in):
    table = cases_in("North", "South").rename(columns={"cases": "bar"})
    table["foo"] = table["bar"] * 100 + table.index % 3

    with pytest.raises(flusion.FlusionError, match='Give value="foo"') as caught:
        flusion.forecast(table)

    assert flusion.forecast(table, **caught.value.choices[1].settings)["median"].min() > 1000


def test_a_total_keeps_the_types_of_the_keys(cases_in):
    table = cases_in("b", "a").astype({"place": "category"})
    table["code"] = [11] * 30 + [12] * 30

    result = flusion.forecast(table, value="cases", by=["place", "code"], steps=1, total=True)

    assert list(result["place"].cat.categories) == ["a", "b", "Total"]
    assert list(result["code"].fillna(-1)) == [11, 12, -1]
    assert len(result.merge(table, on="code")) == 60


def test_a_wide_table_may_have_its_months_in_the_index():
    months = pd.period_range("2021-01", periods=36, freq="M")
    table = pd.DataFrame({"North": [50 + index * 7 % 11 for index in range(36)]}, index=months)
    table["South"] = table["North"][::-1].to_numpy() * 3

    result = flusion.forecast(table, steps=1)

    assert list(result["series"]) == ["North", "South"]
    assert set(result["date"]) == {pd.Timestamp("2024-01-31")}


def test_relative_paths_are_those_of_the_caller(cases_in, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cases_in("North").to_csv("-cases.csv", index=False)
    Path("mine.yaml").write_text("seed: 5\n")

    page = flusion.report("-cases.csv", "pages/north.html", config="mine.yaml", out="kept", model="baseline_flat")

    assert page == tmp_path / "pages" / "north.html"
    assert page.read_text(encoding="utf-8").lower().startswith("<!doctype html>")
    assert Path("kept/forecast.csv").exists()


def test_a_backtest_has_keys_dates_and_scores(cases_in):
    table = cases_in(7, 8)

    result = flusion.backtest(table, value="cases", by="place", from_=datetime.date(2024, 7, 13), steps=1)

    joined = result.forecasts.merge(table, left_on=["place", "date"], right_on=["place", "week"])
    assert len(joined) == 2 * 2 * 2
    assert list(joined["observed"]) == list(joined["cases"])
    assert set(result.scores["model_id"]) == set(result.forecasts["model"])


def test_an_error_names_the_row_of_the_data_frame(cases_in):
    table = cases_in("North").astype({"cases": object}).iloc[5:].copy()
    table.loc[12, "cases"] = "many"

    with pytest.raises(flusion.FlusionError, match="^Row 12 of the data frame") as caught:
        flusion.forecast(table, value="cases")

    assert caught.value.exit_code == 2


def test_a_warning_points_at_the_line_of_the_caller(cases_in):
    table = cases_in("North", "South")
    table["cases"] = table["cases"].where(table["place"] == "North")

    with pytest.warns(flusion.FlusionWarning, match="South") as caught:
        flusion.forecast(table, steps=1)

    assert caught[0].filename == __file__
