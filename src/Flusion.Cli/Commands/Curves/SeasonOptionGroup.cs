using System.CommandLine;
using System.Globalization;
using Flusion.Cli.Options;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

/// <summary>The options that cut observations into seasons and set the features' thresholds.</summary>
internal sealed class SeasonOptionGroup(bool needsSeason = false)
{
    private static readonly CurveSettings Defaults = new();

    private readonly Option<string> takeOff = new("--take-off-threshold")
    {
        Description =
            "The rise per step that marks the take-off: a number, or a percentage of the observed peak; "
            + $"{Defaults.TakeOff} if left out.",
        HelpName = "X",
    };

    private readonly Option<string> intensity = new("--intensity-threshold")
    {
        Description =
            "The level above which a step is intense: a number, or a percentage of the observed peak; "
            + $"{Defaults.Intensity} if left out.",
        HelpName = "X",
    };

    private readonly Option<string> seasonStart = new("--season-start-threshold", "--season-threshold")
    {
        Description =
            "The level above which the season has started, in percent if there is a column of patients; "
            + "CDC's baseline if left out.",
        HelpName = "X",
    };

    private readonly Option<int> slopeSteps = CommonOptions.Whole(
        "--slope-steps",
        "The steps over which the take-off's slope is measured.",
        1,
        Defaults.SlopeSteps
    );
    private readonly Option<string> season = new("--season")
    {
        Description = "Only this season, such as 2013/14.",
        HelpName = "S",
        Required = needsSeason,
    };
    private readonly Option<string> weeks = new("--season-weeks")
    {
        Description = "The weeks of each season that make its curve, such as 10..42.",
        HelpName = "A..B",
    };
    private readonly Option<int?> firstWeek = CommonOptions.Whole(
        "--first-week",
        "The week of the year that starts a season; 31 if left out.",
        1
    );

    public IEnumerable<Option> All => [takeOff, intensity, seasonStart, slopeSteps, season, weeks, firstWeek];

    public static Option<string> Populations() =>
        CommonOptions.Path("--populations", "A table of location and population, for the total attack rate.", "FILE");

    public CurveSettings Read(ParseResult arguments, EpiCalendar calendar) =>
        new()
        {
            Calendar = WithFirstWeek(arguments, calendar),
            Season = arguments.GetValue(season) is { } name ? SeasonArgument.Parse(name, season.Name) : null,
            Weeks = arguments.GetValue(weeks) is { } range ? ParseWeeks(range) : Defaults.Weeks,
            TakeOff = ThresholdOf(arguments, takeOff) ?? Defaults.TakeOff,
            Intensity = ThresholdOf(arguments, intensity) ?? Defaults.Intensity,
            SeasonStart = SeasonStartOf(arguments),
            SlopeSteps = Math.Min(arguments.GetValue(slopeSteps), short.MaxValue),
        };

    /// <summary>Says which thresholds were not the user's own, and why a season has no start.</summary>
    public void Explain(ParseResult arguments, IReadOnlyList<SeasonCurve> curves, IRunLog log)
    {
        foreach (var (option, fallback) in new[] { (takeOff, Defaults.TakeOff), (intensity, Defaults.Intensity) })
        {
            if (arguments.GetValue(option) is null)
            {
                log.Note($"Without {option.Name}, it is {fallback} of each season's peak.");
            }
        }

        var count = curves.Count(curve => double.IsNaN(curve.SeasonStartThreshold));
        if (count > 0)
        {
            log.Note(
                $"season_start is empty for {Wording.Count(count, "curve")}: "
                    + $"it needs quiet weeks in the three seasons before, or {seasonStart.Name}."
            );
        }
    }

    private static Threshold? ThresholdOf(ParseResult arguments, Option<string> option)
    {
        if (arguments.GetValue(option) is not { } text)
        {
            return null;
        }

        if (Threshold.Parse(text) is not { } threshold)
        {
            throw new InputException(
                $"\"{text}\" is not a valid {option.Name}.",
                "Give a number from 0 up, such as 150 or 2.5."
            );
        }

        return threshold;
    }

    private static SeasonWeeks ParseWeeks(string text)
    {
        static int WeekOf(string number) => int.TryParse(number, CultureInfo.InvariantCulture, out var week) ? week : 0;

        var ends = Array.ConvertAll(text.Split(".."), WeekOf);
        if (ends is not [var from, var to] || from < 1 || from > to || to > 53)
        {
            throw new InputException(
                $"\"{text}\" is not a valid --season-weeks.",
                "Give two weeks from 1 to 53, counted from the season's start, such as 10..42."
            );
        }

        return new SeasonWeeks { From = from, To = to };
    }

    private EpiCalendar WithFirstWeek(ParseResult arguments, EpiCalendar calendar)
    {
        var week = arguments.GetValue(firstWeek) ?? calendar.FirstWeekOfSeason;
        if (week > 52)
        {
            throw new InputException($"\"{week}\" is not a valid --first-week.", "Give a week from 1 to 52.");
        }

        return calendar with
        {
            FirstWeekOfSeason = week,
        };
    }

    private double? SeasonStartOf(ParseResult arguments)
    {
        var threshold = ThresholdOf(arguments, seasonStart);
        if (threshold is { IsPercentOfPeak: true })
        {
            throw new InputException(
                $"{seasonStart.Name} is a plain number.",
                "Leave out the % sign. With a column of patients, 2.2 means 2.2% of them."
            );
        }

        return threshold?.Amount;
    }
}
