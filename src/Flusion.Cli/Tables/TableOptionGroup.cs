using System.CommandLine;
using System.CommandLine.Parsing;
using Flusion.Cli.Options;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Tables;

/// <summary>The argument TABLE, and the options that settle how it is read.</summary>
internal sealed class TableOptionGroup
{
    /// <summary>The options of a hub's run that mean the same for a table.</summary>
    private static readonly string[] Shared =
    [
        "--out",
        "--from",
        "--to",
        "--format",
        "--no-report",
        "--config",
        "--model",
        "--bags",
        "--seed",
        "--threads",
        "--trust",
        "--no-doubt",
        "--date-order",
        "--decimal-mark",
        "--encoding",
        "--sheet",
        "--language",
    ];

    private readonly Argument<string?> table = new("TABLE")
    {
        Description =
            "A table of your own: a CSV file, a workbook or a folder of exports. Without one, a hub is served.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string[]> value = Names(
        "--value",
        "The table's column to forecast. Several columns, or all, become a series each.",
        "COLUMN"
    );

    private readonly Option<string?> dateColumn = new("--date-column")
    {
        Description = "The table's column of dates, weeks or months.",
        HelpName = "COLUMN",
    };

    private readonly Option<string[]> by = Names(
        "--by",
        "The columns that tell the table's series apart, or none. Counts are added up over the others.",
        "COLUMN,..."
    );

    private readonly Option<string[]> where = Names(
        "--where",
        "Keep only the table's rows with this value. May be repeated.",
        "COLUMN=VALUE"
    );

    private readonly Option<Period?> period = Choices.Optional<Period>(
        "--period",
        "The period to forecast; the table's own if left out, but weeks for a table of days."
    );

    private readonly Option<DatePosition?> dates = Choices.Optional<DatePosition>(
        "--dates",
        "Whether the table's dates are the last or the first day of each week."
    );

    private readonly Option<DayOfWeek?> weekEnds = Choices.Optional<DayOfWeek>(
        "--week-ends",
        "The last day of the table's numbered weeks, or of the weeks that its days are summed to."
    );

    private readonly Option<AbsentMeaning?> absent = Choices.Optional<AbsentMeaning>(
        "--absent",
        "Whether a period without a row in the table had no cases, or is unknown."
    );

    private readonly Option<RowMeaning?> rows = Choices.Optional<RowMeaning>(
        "--rows",
        "Whether the table's rows are periods of a series, cases that add up, or published versions."
    );

    private readonly Option<ValueMeaning?> values = Choices.Optional<ValueMeaning>(
        "--values",
        "Whether the table's values are new events, running totals, or levels such as occupied beds."
    );

    private readonly Option<string?> reportDate = new("--report-date")
    {
        Description = "The table's column that says when a case became known, or none.",
        HelpName = "COLUMN",
    };

    private readonly Option<string[]> signals = Names(
        "--using",
        "Further columns of the table that may move earlier, such as calls, wastewater or rainfall.",
        "COLUMN,..."
    );

    private readonly IReadOnlyList<Option> ofCommand;

    /// <param name="ofCommand">Further options that the command takes only with a table.</param>
    public TableOptionGroup(params IReadOnlyList<Option> ofCommand)
    {
        this.ofCommand = ofCommand;
        weekEnds.HelpName = "DAY";
    }

    public IEnumerable<Symbol> All => [table, .. Options];

    private IEnumerable<Option> Options =>
        [
            value,
            dateColumn,
            by,
            where,
            period,
            .. ofCommand,
            dates,
            weekEnds,
            absent,
            rows,
            values,
            reportDate,
            signals,
        ];

    public static Option<int> Steps() =>
        CommonOptions.Whole("--steps", "How many periods ahead to forecast a table.", 1, TableRun.UsualSteps);

    /// <summary>
    /// Call after the command has all its options. With a table, none is required, and those of a hub are refused.
    /// Without one, those of a table are refused.
    /// </summary>
    public void Govern(Command command)
    {
        var required = command.Options.Where(option => option.Required).ToList();
        required.ForEach(option => option.Required = false);
        command.Validators.Add(result => Check(result, required));
    }

    public bool IsGiven(ParseResult arguments) => arguments.GetValue(table) is not null;

    public string PathIn(ParseResult arguments) => arguments.GetValue(table) ?? "";

    /// <summary>What the options say about the table.</summary>
    public TableShape ShapeIn(ParseResult arguments) =>
        new()
        {
            Value = arguments.GetValue(value) ?? [],
            DateColumn = arguments.GetValue(dateColumn),
            By = arguments.GetValue(by) ?? [],
            Where = arguments.GetValue(where) ?? [],
            Period = arguments.GetValue(period),
            Dates = arguments.GetValue(dates),
            WeekEnds = arguments.GetValue(weekEnds),
            Absent = arguments.GetValue(absent),
            Rows = arguments.GetValue(rows),
            Values = arguments.GetValue(values),
            ReportDate = arguments.GetValue(reportDate),
            Using = arguments.GetValue(signals) ?? [],
        };

    private static Option<string[]> Names(string name, string description, string helpName) =>
        new(name) { Description = description, HelpName = helpName };

    /// <summary>A hub's data lie in further folders, where the exports of a table lie side by side.</summary>
    private static bool IsHubsFolder(string path) =>
        Directory.Exists(Path.Combine(path, "hub-config"))
        || (Directory.Exists(path) && !Directory.EnumerateFiles(path).Any(UserTableReader.MayHoldTable));

    private void Check(CommandResult result, List<Option> required)
    {
        var given = result
            .Children.OfType<OptionResult>()
            .Where(each => !each.Implicit)
            .Select(each => each.Option)
            .ToList();
        if (result.GetResult(table)?.Tokens is not [{ Value: var path }])
        {
            foreach (var option in given.Intersect(Options))
            {
                result.AddError($"{option.Name} needs a TABLE, as in \"flusion {result.Command.Name} cases.csv\".");
            }

            foreach (var option in required.Except(given))
            {
                result.AddError($"Option '{option.Name}' is required.");
            }
        }
        else if (path.StartsWith('-') && !File.Exists(path))
        {
            result.AddError($"Unrecognized command or argument '{path}'.");
        }
        else if (string.IsNullOrWhiteSpace(path) || IsHubsFolder(path))
        {
            result.AddError(
                $"\"{path}\" is not a table. Give a file or a folder of exports, or a hub's data folder with --data."
            );
        }
        else
        {
            foreach (var option in given.Except(Options).Where(option => !Shared.Contains(option.Name)))
            {
                result.AddError($"{option.Name} is for a hub's data, and does not go with the table \"{path}\".");
            }
        }
    }
}
