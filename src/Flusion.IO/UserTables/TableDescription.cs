using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Names the series that were read, and puts into words what was understood.</summary>
internal sealed class TableDescription(DatedTable dated, ColumnRoles roles, TableShape shape, ReadingLog log)
{
    // A column with more labels than this would give series of a few cases each.
    private const int MostGroupsToSuggest = 500;
    private const int MostSuggestions = 4;

    private bool IsWide => roles.Values.Count > 1;

    private bool AreCases => roles.Rows == RowMeaning.Cases;

    /// <param name="prepared">The series.</param>
    /// <param name="axis">The periods of the table's own dates.</param>
    /// <param name="quantity">What the table calls the values, unless it is a list.</param>
    public UserTable Of(PreparedSeries prepared, PeriodAxis axis, string? quantity)
    {
        var grid = prepared.Grid;
        var areCounts = grid.Series.All(series => series.IsWhole);
        var isInOneColumn = !IsWide && dated.StackedValues is null;
        var ownName = isInOneColumn || quantity != Stacking.ValuesHeader ? quantity : null;
        var stockName = areCounts ? new Message("counts") : new Message("values");
        if (AreCases || quantity is null)
        {
            ownName = roles.Values is [var named] && CellText.Key(named.Name) != "value" ? named.FullName : null;
            stockName = new Message("cases");
        }

        // A series may be named after the values, and names in CSV files are the same in every language.
        var valueName = ownName ?? stockName.ToString();
        TellOfRows(grid.Timeline.Period);
        var series = Named(grid, valueName);
        var account = new TableAccount(dated, roles, shape, log);
        account.LeaveOutRowsOutside(
            grid.Timeline,
            axis,
            grid.Series.Any(each => each.Meaning == ValueMeaning.Cumulative)
        );
        log.Remark(AreCases || shape.Value.Count > 0 ? null : account.NoteOnUnusedColumns());
        var reading = new TableReading(Summary(grid, valueName, areCounts))
        {
            Decisions = [.. log.Decisions, .. GivenSettings.AsDecisions(shape)],
            Remarks = log.Remarks,
            Warnings = log.Warnings,
            Account = account.Sentences(),
        };
        return new UserTable(
            dated.Table.Name,
            valueName,
            [.. roles.By.Select(column => column.FullName)],
            grid.Timeline,
            series
        )
        {
            Reading = reading,
            StockName = ownName is null ? stockName : null,
            Columns = account.Columns(),
            Shape = ShapeOf(grid, axis),
            Releases = prepared.Releases,
            UnfinishedShare = UnfinishedShare(grid),
        };
    }

    private static bool IsWorthSuggesting(CellColumn label) =>
        label.Cells.Count is > 1 and <= MostGroupsToSuggest && !(label.IsNumeric && NameHints.Age.IsIn(label.Name));

    private static double UnfinishedShare(SeriesGrid grid)
    {
        var last = grid.Timeline.Ends[^1];
        var length = grid.Timeline.EndOf(grid.Timeline.Count).DayNumber - last.DayNumber;
        return grid.Unfinished is var (after, days) && after == last ? (double)days / length : 0;
    }

    private void TellOfRows(Period period)
    {
        if (roles.Known is { } known)
        {
            var column = ("column", (object?)known.Column.Shown);
            log.Decisions.Add(
                AreCases
                    ? new Decision(
                        new Message("report-dates", column, ("period", period)),
                        null,
                        TableChoices.NoReportDate()
                    )
                    : new Decision(new Message("versions", column), null)
            );
        }
        else if (AreCases && shape.ReportDate is null && NameHints.Onset.IsIn(dated.Times.Event.Name))
        {
            log.Warn(new Message("no-report-dates", ("period", period)));
        }

        var possible = roles.Labels.Except(roles.By).Where(IsWorthSuggesting).Take(MostSuggestions).ToList();
        if (AreCases && shape.By.Count == 0 && possible.Count > 0)
        {
            log.Decide(new Message("one-series"), null, [.. possible.Select(column => TableChoices.By([column]))]);
        }

        if (dated.Times.Alternatives.Count > 0)
        {
            var chosen = new Message("taken", ("meaning", TableChoices.DateColumn(dated.Times.Event).Meaning));
            log.Decisions.Add(new Decision(chosen, null, dated.Times.Alternatives) { IsRoutine = true });
        }
    }

    private Message Summary(SeriesGrid grid, string valueName, bool areCounts)
    {
        (string, object?)[] groups =
        [
            ("count", grid.Series.Count),
            ("groups", roles.By.Select(column => column.FullName).ToList()),
            ("columns", roles.Values.Count),
        ];
        var series = (roles.By.Count > 0, IsWide) switch
        {
            (true, true) => new Message("series-by-in-columns", groups),
            (true, false) => new Message("series-by", groups),
            (false, true) => new Message("series-in-columns", groups),
            _ => new Message("series-count", groups),
        };
        (string, object?)[] names =
        [
            ("name", roles.Values is [var only] ? only.FullName : valueName),
            ("dates", dated.Times.Event.Name),
        ];
        var values = (AreCases, roles.Values.Count == 1 && dated.StackedValues is null, areCounts) switch
        {
            (true, true, _) => new Message("sum-of-rows", names),
            (true, false, _) => new Message("case-for-each-row", names),
            (_, true, true) => new Message("counts-in", names),
            (_, true, false) => new Message("values-in", names),
            _ => areCounts ? new Message("counts") : new Message("values"),
        };
        var timeline = grid.Timeline;
        return new Message(
            "table-summary",
            ("series", series),
            ("period", timeline.Period),
            ("first", timeline.Ends[0]),
            ("last", timeline.Ends[^1]),
            ("values", values)
        );
    }

    private List<UserSeries> Named(SeriesGrid grid, string valueName)
    {
        var totals = new Totals(grid);
        log.Remark(
            totals.Labels.Count == 0
                ? null
                : new Message("totals", ("labels", totals.Labels.Select(CellText.Shown).ToList()))
        );
        var taken = new HashSet<string>();
        var series = new List<UserSeries>();
        foreach (var (index, each) in grid.Series.Index())
        {
            var wanted = each.Labels.Count > 0 ? each.Name : valueName;
            var name = wanted;
            for (var copy = 2; !taken.Add(name); copy++)
            {
                name = $"{wanted} ({copy.Text()})";
            }

            series.Add(
                new UserSeries(name, [.. each.Labels.Take(roles.By.Count)], each.Values)
                {
                    Scale = totals.ScaleOf(index),
                    Parts = totals.PartsOf(index),
                    Meaning = each.Meaning,
                    Measure = each.Measure,
                    IsPercentage = each.IsPercentage,
                    SoFar = UnfinishedShare(grid) > 0 ? each.SoFar : null,
                }
            );
        }

        return series;
    }

    private TableShape ShapeOf(SeriesGrid grid, PeriodAxis axis)
    {
        var timeline = grid.Timeline;
        var isAcross = dated.StackedValues is not null;
        var hasWeekDates = axis.Timeline.Period == Period.Week && dated.Times.Event.Numbered is null;
        var by = roles.By.Select(column => column.FullName).ToList();
        var meanings = grid.Series.Select(series => series.Meaning).Distinct().ToList();

        // Counts with decimals are read as levels are, but to say so would keep them from being added up.
        var areEstimates = grid.Series.Any(series => series is { Meaning: ValueMeaning.Level, Measure: Measure.Count });
        var isAll = IsWide && shape.Value.Count == 0;
        return shape with
        {
            Value =
                isAcross ? []
                : isAll ? [TableShape.All]
                : [.. roles.Values.Select(column => column.FullName)],
            DateColumn = isAcross ? null : dated.Times.Event.Name,
            By = by.Count > 0 ? by : [TableShape.None],
            Period = timeline.Period,
            Dates = hasWeekDates ? axis.Position : null,
            WeekEnds = timeline.Period == Period.Week && !hasWeekDates ? timeline.Ends[^1].DayOfWeek : null,
            Rows = roles.Rows,
            Values = !AreCases && !areEstimates && meanings is [var meaning] ? meaning : shape.Values,
            ReportDate = roles.Known?.Name ?? shape.ReportDate,
        };
    }
}
