using Flusion.Evaluation;

namespace Flusion.Reports.Tests;

/// <summary>Users' tables with forecasts whose trends, doubts and track record are known by construction.</summary>
internal static class SampleTable
{
    public const string Markup = "<b>Elm</b> & =1+1";

    public static readonly DateOnly Newest = Make.Date("2025-01-18");

    /// <summary>Quantiles spread evenly from <c>1 - spread</c> to <c>1 + spread</c> times the median.</summary>
    public static QuantilePrediction Around(double median, double spread = 0.2) =>
        new(
            QuantileLevelSet.Standard,
            [.. QuantileLevelSet.Standard.Select(level => median * (1 + (spread * ((2 * level.Value) - 1))))]
        );

    public static DateOnly DateOf(Period period, int step) =>
        period switch
        {
            Period.Day => Newest.AddDays(step),
            Period.Week => Newest.AddDays(7 * step),
            _ => Make.Date("2025-01-01").AddMonths(step).AddDays(-1),
        };

    public static ReportedSeries Series(string name, Period period, params double[] values) =>
        new(
            new Location(new LocationCode(name), name),
            [.. values.Select((value, i) => new Observation(DateOf(period, i + 1 - values.Length), value))]
        );

    public static Forecast Forecast(string name, Period period, int origin, int step, Prediction prediction) =>
        new(
            new ForecastTask(DateOf(period, origin), "t", new LocationCode(name), step, DateOf(period, origin + step)),
            prediction
        );

    /// <summary>Scores of forecasts that all have the outcome 100, from some dates, four steps each.</summary>
    public static IReadOnlyList<TaskScore> Scores(
        string name,
        int dates,
        QuantilePrediction prediction,
        Period period = Period.Week
    )
    {
        var forecasts = new List<Forecast>();
        for (var date = 0; date < dates; date++)
        {
            var origin = -5 - date;
            forecasts.AddRange(Enumerable.Range(1, 4).Select(step => Forecast(name, period, origin, step, prediction)));
        }

        var outcomes = forecasts.Select(forecast =>
            KeyValuePair.Create(
                new TruthKey(forecast.Task.Location, forecast.Task.TargetEndDate, null),
                new Outcome(100)
            )
        );
        return new Scorer().Score(new ModelForecasts("model", forecasts), new Truth(outcomes)).Scores;
    }

    /// <summary>
    /// Counties that have all stood at 100 for two years. Ash will rise by half and Birch fall by half. Cedar's newest
    /// value is a doubtful 5. The others stay.
    /// </summary>
    public static ForecastReport Counties(int count = 20)
    {
        string[] named = ["Ash", "Birch", "Cedar", Markup];
        var names = named
            .Concat(Enumerable.Range(1, count - named.Length).Select(i => $"District {i.Text()}"))
            .ToList();
        var series = new List<ReportedSeries>();
        var forecasts = new List<Forecast>();
        foreach (var name in names)
        {
            series.Add(Series(name, Period.Week, [.. Enumerable.Repeat(100.0, 120), name == "Cedar" ? 5 : 100]));
            var prediction = Around(
                name switch
                {
                    "Ash" => 150,
                    "Birch" => 50,
                    _ => 100,
                }
            );
            forecasts.AddRange(Enumerable.Range(1, 4).Select(step => Forecast(name, Period.Week, 0, step, prediction)));
        }

        var cedar = series[2].Place;
        var target = Target(Period.Week, [.. series]) with
        {
            Quantity = new Quantity("Admissions", SignalUnit.Count, Period.Week),
            Doubts = new[] { new DoubtMark(Newest, 5, 100, 98) }.ToLookup(_ => cedar.Code),
        };
        var flatLine = Scores("Ash", 6, Around(140)).Concat(Scores("Birch", 6, Around(140)));
        (string, object)[] settings = [("trust", new Setting("trust")), ("no_doubt", new Setting("no_doubt"))];
        return Page(target, forecasts) with
        {
            Terms = PageTerms.OfTable("County"),
            Replayed = new TrackRecord(
                target,
                [.. Scores("Ash", 6, Around(104)), .. Scores("Birch", 6, Around(130, 0.1))]
            )
            {
                Trial = new Trial("flusion", [.. flatLine]) { IsFittedOnce = true, UsesRevisedValues = true },
            },
            Warnings =
            [
                new Message("doubt-others", [("places", new List<Location> { cedar }), .. settings]),
                Message.Verbatim("Two rows were left out."),
            ],
        };
    }

    /// <summary>
    /// The counties a week later, with a limit of 120 that Ash is likely to pass, an endemic channel and a peak. Last
    /// week, all were forecast to stay at 100, and Birch's value of that week was still 80.
    /// </summary>
    public static ForecastReport Asked()
    {
        var counties = Counties(4);
        var names = counties.Main.Series.Select(series => series.Place.Name).ToList();
        var then = names.Select(name => Series(name, Period.Week, 100, name == "Birch" ? 80 : 100, double.NaN));
        var earlier = names.SelectMany(name =>
            Enumerable.Range(1, 4).Select(step => Forecast(name, Period.Week, -1, step, Around(100)))
        );
        var chances = new Dictionary<string, double> { ["120"] = 0.2 };
        return counties with
        {
            Answers = new Answers([AnswersOf("Ash", 0.9), AnswersOf("Birch", 0.001)])
            {
                Questions = new Questions { Thresholds = ["120", "usual"], Peak = true },
            },
            Earlier = new EarlierRuns([.. earlier])
            {
                Values = [.. then],
                Answers = [new EarlierAnswer(new LocationCode("Ash"), chances, DateOf(Period.Week, 1))],
            },
            Signals = [Message.Verbatim("[signal]")],
        };
    }

    public static ReportedTarget Target(Period period, params ReportedSeries[] series) =>
        new("t", new Quantity("Cases", SignalUnit.Count, period), series);

    /// <summary>The page of a table that was too short to replay.</summary>
    public static ForecastReport Page(ReportedTarget target, IEnumerable<Forecast> forecasts) =>
        new([target], [new ModelForecasts("Forecast", [.. forecasts])])
        {
            Title = new Message("page-title", ("name", target.Quantity.Name)),
            Replayed = new TrackRecord(target, []) { Trial = new Trial("flusion", []) },
        };

    /// <summary>One monthly series whose newest month, reported as 40 so far, is expected to reach 100.</summary>
    public static ForecastReport Months()
    {
        var series = Series("Cases", Period.Month, [.. Enumerable.Repeat(100.0, 40), 40]);
        var forecasts = Enumerable.Range(0, 4).Select(step => Forecast("Cases", Period.Month, 0, step, Around(100)));
        return Page(Target(Period.Month, series), forecasts);
    }

    private static SeriesAnswers AnswersOf(string name, double chance)
    {
        DateOnly Week(int step) => DateOf(Period.Week, step);
        ThresholdChances Passing(SeriesThreshold threshold) =>
            new(
                threshold,
                [
                    .. Enumerable
                        .Range(1, 4)
                        .Select(step => new StepChance(
                            Week(step),
                            step,
                            threshold.LimitAt(Newest),
                            chance / 2,
                            chance
                        )),
                ]
            );

        var usual = new SeriesThreshold("usual", ThresholdKind.Usual, _ => 130)
        {
            ChannelAt = _ => new UsualRange(70, 100, 130),
        };
        return new SeriesAnswers(new LocationCode(name), new PeriodTotal(Week(1), Week(4), IsMean: false, Around(600)))
        {
            Thresholds = [Passing(new SeriesThreshold("120", ThresholdKind.Number, _ => 120)), Passing(usual)],
            Peak = new PeakAnswer(
                PeakKind.Wave,
                Week(0),
                Week(4),
                new PeakEstimate(0.1, Week(3), Week(1), Week(4), Around(160))
            ),
            Sentences =
            [
                Message.Verbatim($"[limit {name}]"),
                Message.Verbatim($"[peak {name}]"),
                Message.Verbatim($"[sum {name}]"),
            ],
        };
    }
}
