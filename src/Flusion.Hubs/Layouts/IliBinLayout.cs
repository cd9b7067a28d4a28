using System.Text.RegularExpressions;
using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// FluSight's probabilities of influenza-like illness, up to 2020. The file's name gives the newest observed MMWR week,
/// whose Saturday is the reference date. A bin of percentages becomes a category like <c>[1.1,1.2)</c>, and a week its
/// Saturday.
/// </summary>
internal sealed partial class IliBinLayout : HubLayout
{
    public const string Onset = "Season onset";
    public const string PeakWeek = "Season peak week";
    public const string PeakSize = "Season peak percentage";

    /// <summary>The decimals to which CDC rounds a percentage before it finds onset and peak.</summary>
    public const int Decimals = 1;

    private const int FirstWeek = 40;
    private const int LastWeek = 20;

    public override string Name => "ili-bins";

    public override HubCalendar Calendar { get; } = new(EpiCalendar.Mmwr, CutoffWeeks: 0);

    public override string OutputFolder => "component-models";

    /// <summary>The nation and the HHS regions, with their names for codes.</summary>
    public override Geography Geography { get; } =
        new(
            from place in UnitedStates.Geography.Locations
            where place.Scale != SpatialScale.State
            let code = new LocationCode(place.Scale == SpatialScale.Nation ? "US National" : place.Name)
            select place with
            {
                Code = code,
                Aliases = [place.Code.Value, .. place.Aliases],
            }
        );

    public override HubWriter Writer => new IliBinWriter();

    public override IReadOnlyList<string> Columns { get; } =
    ["location", "target", "type", "unit", "bin_start_incl", "bin_end_notincl", "value"];

    /// <summary>The bins used from 2016/17: a tenth of a point wide up to 13, and one for all above.</summary>
    public static IReadOnlyList<Bin> PercentBins { get; } =
    [.. Enumerable.Range(0, 130).Select(tenth => new Bin(tenth / 10.0, (tenth + 1) / 10.0)), new Bin(13, 100)];

    /// <summary>The weeks in which onset and peak may lie.</summary>
    public static IReadOnlyList<DateOnly> WeeksOf(Season season, EpiCalendar calendar) =>
        SeasonalTargets.WeeksOf(season, calendar, FirstWeek, LastWeek);

    public static string WeekAhead(int horizon) => $"{horizon.Text()} wk ahead";

    public static ForecastTask TaskOf(DateOnly round, LocationCode place, string target, int? horizon) =>
        new(round, target, place, horizon, horizon is { } weeks ? round.AddDays(7 * weeks) : null);

    /// <summary>
    /// The usual spelling of a target, also from the short names of CDC's truth files, and its horizon.
    /// </summary>
    public static (string Name, int? Horizon) TargetOf(string written) =>
        written.ToLowerInvariant() switch
        {
            "season onset" or "onset" => (Onset, null),
            "season peak week" or "pkwk" => (PeakWeek, null),
            "season peak percentage" or "pkper" => (PeakSize, null),
            var text when WeeksAhead().Match(text) is { Success: true } match && match.Number("weeks") is var weeks => (
                WeekAhead(weeks),
                weeks
            ),
            _ => (written, null),
        };

    /// <summary>The category of a week's number in a season, or of "none".</summary>
    public static string WeekCategory(ForecastTable table, TableColumn column, int row, Season season)
    {
        if (table.Text(column, row).Equals(SeasonalTargets.NoOnset, StringComparison.OrdinalIgnoreCase))
        {
            return SeasonalTargets.NoOnset;
        }

        var parsed = column.NumberAt(row);
        var number = parsed is >= 1 and <= 53 && double.IsInteger(parsed) ? (int)parsed : 0;
        var week = EpiCalendar.Mmwr.WeekNumbered(number, season);
        if (!EpiCalendar.Mmwr.Exists(week))
        {
            throw table.Fault(
                column,
                row,
                $"a week of {season}",
                $"Give an MMWR week, or {SeasonalTargets.NoOnset} for a season without onset."
            );
        }

        return EpiCalendar.Mmwr.WeekEnd(week).Iso();
    }

    /// <summary>
    /// The Saturday of the week in a name like <c>EW02-2017-model</c> or <c>EW02_model_2017-01-23</c>.
    /// </summary>
    public static DateOnly RoundOf(string path)
    {
        var match = RoundInName().Match(Path.GetFileName(path));
        var week = match.Number("week");
        var year = match.Number("year");

        // A file on the last weeks of a year may be sent in the next.
        year -= match.Number("month") is >= 1 and <= 3 && week >= FirstWeek ? 1 : 0;
        if (!EpiCalendar.Mmwr.Exists(new EpiWeek(year, week)))
        {
            throw new InputException(
                new SourceLine(path),
                "its name gives no week and year, and a file of bins has them nowhere else.",
                "Name it like EW02-2017-model.csv."
            );
        }

        return EpiCalendar.Mmwr.WeekEnd(new EpiWeek(year, week));
    }

    public override Forecast? Adapt(Forecast forecast) =>
        forecast switch
        {
            { Task.OtherIds: not null } => null,
            { Prediction.Type: OutputType.Median } => forecast,
            { Prediction: CategoryPrediction { Type: OutputType.Pmf } bins }
                when bins.Categories.All(IliBinWriter.IsBin) => forecast,
            _ => null,
        };

    public override ForecastRows RowsOf(ForecastTable table, HubConfiguration? configuration)
    {
        var location = table.Ids("location");
        var target = table.Ids("target");
        var type = table.Ids("type");
        var unit = table.Ids("unit");
        var start = table.Ids("bin_start_incl");
        var end = table.Ids("bin_end_notincl");
        var round = RoundOf(table.Path);
        var placeAt = location.Parsed(row =>
            Geography.Find(table.Text(location, row))?.Code ?? new LocationCode(table.Text(location, row))
        );
        var targetAt = target.Parsed(row => TargetOf(table.Text(target, row)));
        var typeAt = type.Parsed(row =>
            table.Text(type, row).ToLowerInvariant() switch
            {
                "bin" => OutputType.Pmf,
                "point" => OutputType.Median,
                _ => throw table.Fault(type, row, "a type of forecast", "The types are Bin and Point."),
            }
        );
        var isWeekAt = unit.Parsed(row => table.Text(unit, row).Equals("week", StringComparison.OrdinalIgnoreCase));
        var weekAt = start.Parsed(row => WeekCategory(table, start, row, Calendar.Weeks.SeasonOf(round)));
        var startAt = start.Parsed(table.Numbers(start));
        var endAt = end.Parsed(table.Numbers(end));
        var names = new Dictionary<Bin, string>();
        return new ForecastRows(
            [location, target, type],
            row => TaskOf(round, placeAt(row), targetAt(row).Name, targetAt(row).Horizon),
            typeAt,
            row =>
                typeAt(row) == OutputType.Median ? null
                : isWeekAt(row) ? weekAt(row)
                : BinAt(row),
            table.Column("value")
        );

        // Edges that were computed, such as 0.30000000000000004, name the same bin as typed ones.
        string BinAt(int row)
        {
            var bin = new Bin(Math.Round(startAt(row), 6), Math.Round(endAt(row), 6));
            if (bin.Start < bin.End)
            {
                return names.GetValueOrDefault(bin) ?? (names[bin] = bin.ToString());
            }

            throw table.Fault(end, row, "the end of a bin", "A bin needs a start, and an end above it.");
        }
    }

    [GeneratedRegex("^(?<weeks>[0-9]{1,2}) ?wk( ahead)?$")]
    private static partial Regex WeeksAhead();

    [GeneratedRegex(
        "^EW(?<week>[0-9]{1,2})([-_](?<year>[0-9]{4})(?![0-9]|-[0-9]{2}-[0-9]{2})"
            + "|.*?(?<year>[0-9]{4})-(?<month>[0-9]{2})-[0-9]{2})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex RoundInName();
}
