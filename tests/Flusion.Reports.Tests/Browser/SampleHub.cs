using System.Globalization;

namespace Flusion.Reports.Tests.Browser;

/// <summary>
/// A small hub with every shape of target, two seasons, revised data, and names that would do harm if they were not
/// kept as text.
/// </summary>
internal static class SampleHub
{
    public const string Best = "team-best";
    public const string Baseline = "team-baseline";
    public const string Markup = "</script><b>x";
    public const string Formula = "=2+3&amp;%{y}";
    public const string OddPlace = "@<i>port";

    private static readonly string[] Places = ["US", "06", "48", OddPlace];
    private static readonly (string Id, double Bias)[] Models =
    [
        (Best, 1),
        (Markup, 1.2),
        (Formula, 0.7),
        (Baseline, 1.5),
    ];
    private static readonly string[] Changes = ["stable", "increase", "large_decrease", "large_increase", "decrease"];
    private static readonly DateOnly[] Rounds =
    [
        Make.Date("2023-01-07"),
        .. Enumerable.Range(0, 6).Select(week => Make.Date("2023-12-02").AddDays(7 * week)),
    ];

    private static List<Dictionary<string, string>> written;

    /// <returns>The arguments by which a command reads it.</returns>
    public static string[] WriteTo(TempFolder folder)
    {
        var forecasts = folder.Write("hub/model-output/forecasts.csv", string.Join('\n', ForecastLines()));
        written = OpenReport.ParseCsv(File.ReadAllText(forecasts));
        folder.Write("hub/auxiliary-data/locations.csv", $"location,location_name\n{OddPlace},{OddPlace}\n");
        return
        [
            folder.PathTo("hub"),
            "--truth",
            folder.Write("time-series.csv", string.Join('\n', ObservationLines())),
            "--baseline",
            Baseline,
        ];
    }

    /// <summary>The values that the forecast file has for a level or category, in order of horizon.</summary>
    public static double[] InFile(string model, string round, string place, string id, string target = "cases") =>
        [
            .. written
                .Where(row =>
                    (row["model_id"], row["reference_date"], row["location"], row["target"], row["output_type_id"])
                    == (model, round, place, target, id)
                )
                .Select(row => double.Parse(row["value"], CultureInfo.InvariantCulture)),
        ];

    public static double Final(string place, DateOnly week) =>
        Math.Round(
            (Array.IndexOf(Places, place) + 1)
                * (60 + (900 * Math.Exp(-Math.Pow((EpiCalendar.Mmwr.SeasonWeekOf(week) - 24) / 7.0, 2))))
        );

    /// <summary>A week is first published seven cases short.</summary>
    public static double FirstPublished(string place, DateOnly week) => Final(place, week) - 7;

    private static double AsOf(DateOnly release, string place, DateOnly week) =>
        week == release ? FirstPublished(place, week) : Final(place, week);

    /// <summary>Any five in a row sum to 1.</summary>
    private static string Chance(int position) => (((position % 5) + 2) / 20.0).Text();

    private static IEnumerable<string> ObservationLines() =>
        Rounds
            .Select(round => round.AddDays(-7))
            .Append(Make.Date("2024-02-10"))
            .SelectMany(release =>
                Places.SelectMany(place =>
                    Enumerable
                        .Range(0, 80)
                        .Select(back => release.AddDays(-7 * back))
                        .Select(week =>
                            $"{release.Iso()},cases,{place},{week.Iso()},{AsOf(release, place, week).Text()}"
                        )
                )
            )
            .Prepend("as_of,target,location,target_end_date,observation");

    private static IEnumerable<string> ForecastLines() =>
        Models
            .SelectMany(model =>
                Rounds.SelectMany(round =>
                    Places.SelectMany(place =>
                        RowsOf(model.Bias, round, place).Select(row => $"{model.Id},{round.Iso()},{place},{row}")
                    )
                )
            )
            .Prepend(
                "model_id,reference_date,location,target,horizon,target_end_date,output_type,output_type_id,value"
            );

    private static IEnumerable<string> RowsOf(double bias, DateOnly round, string place)
    {
        IEnumerable<string> Quantiles(string task, double middle) =>
            QuantileLevelSet.Standard.Select(level =>
                $"{task},quantile,{level},{Math.Round(middle * (0.6 + (0.8 * level.Value)), 1).Text()}"
            );

        var shift = Array.IndexOf(Places, place);
        var weekly = Enumerable
            .Range(0, 4)
            .Select(horizon => (Horizon: horizon, End: round.AddDays(7 * horizon)))
            .ToList();
        return
        [
            .. weekly.SelectMany(each =>
                Quantiles($"cases,{each.Horizon},{each.End.Iso()}", bias * (Final(place, each.End) + round.Day))
            ),
            .. weekly.SelectMany(each =>
                Changes.Select(
                    (change, i) =>
                        $"change,{each.Horizon},{each.End.Iso()},pmf,{change},{Chance(i + shift + each.Horizon)}"
                )
            ),
            .. Quantiles("peak size,,", bias * (shift + 1) * (1000 + round.Day)),
            .. Enumerable
                .Range(0, 10)
                .Select(week => $"peak week,,,pmf,{round.AddDays(7 * week).Iso()},{(week == shift ? "0.55" : "0.05")}"),
        ];
    }
}
