using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Names the series that were read, and puts into words what was understood.</summary>
internal sealed class TableDescription(DatedTable dated, ColumnRoles roles, TableShape shape, ReadingLog log)
{
    private const int MostGroupsToSuggest = 500;

    private bool IsWide => roles.Values.Count > 1;

    public UserTable OfValues(SeriesGrid grid, CountTable counts)
    {
        if (roles.Known is { } published)
        {
            log.Notes.Add(
                $"Each period has several versions, and the newest by {CellText.Shown(published.Name)} is taken; "
                    + "if the rows add up, pass --rows cases."
            );
        }

        NotePassedOver();
        var kind = grid.Series.All(series => series.IsWhole) ? "counts" : "values";
        var isInOneColumn = !IsWide && dated.StackedValues is null;
        var isNamed = isInOneColumn || counts.ValueName != Stacking.ValuesHeader;
        var values = isInOneColumn ? $"{kind} in {counts.ValueName}" : kind;
        var table = Describe(grid, isNamed ? counts.ValueName : kind, values, counts.Axis!);
        return table with
        {
            Shape = table.Shape with { Values = counts.Meaning },
            Series = [.. table.Series.Select(series => series with { Meaning = counts.Meaning })],
        };
    }

    public UserTable OfCases(SeriesGrid grid, PeriodAxis axis)
    {
        var counted = roles.Values is [var value] ? $"the sum of {value.FullName}" : "a case for each row";
        if (roles.Known is { } known)
        {
            log.Notes.Add(
                $"{CellText.Shown(known.Name)} says when each case became known, "
                    + $"so the newest {grid.Timeline.Noun}s are "
                    + "corrected for the reports still to come; to take them as they are, pass --report-date none."
            );
        }
        else if (shape.ReportDate is null && NameHints.Onset.IsIn(dated.Times.Event.Name))
        {
            log.Warnings.Add(
                $"The list has no report dates. If cases are reported late, the newest {grid.Timeline.Noun}s are too "
                    + "low, and so is the forecast."
            );
        }

        var possible = roles.Labels.Except(roles.By).Where(IsWorthSuggesting).ToList();
        if (shape.By.Count == 0 && possible.Count > 0)
        {
            var options = possible.Take(4).Select(column => $"--by {CellText.Shown(column.FullName)}");
            log.Notes.Add(
                $"All cases are one series. For a series of each group, pass {string.Join(" or ", options)}."
            );
        }

        var valueName = roles.Values is [var named] && CellText.Key(named.Name) != "value" ? named.FullName : "cases";
        return Describe(grid, valueName, $"{counted}, dated by {dated.Times.Event.Name}", axis);
    }

    private static bool IsWorthSuggesting(CellColumn label) =>
        label.Cells.Count is > 1 and <= MostGroupsToSuggest && !(label.IsNumeric && NameHints.Age.IsIn(label.Name));

    private void NotePassedOver()
    {
        var unused = dated.Table.Columns.Except([.. dated.Times.Event.Columns, .. roles.Keys, .. roles.Values]);
        var names = unused.Select(column => column.FullName).Except([dated.Times.Event.Name, roles.Known?.Name ?? ""]);
        var passed = names.Except(dated.Times.Event.Columns.Select(column => column.FullName)).ToList();
        if (passed.Count > 0 && shape.Value.Count == 0)
        {
            log.Notes.Add($"Not used: {Wording.List(passed.Select(CellText.Shown), most: 8)}.");
        }
    }

    private UserTable Describe(SeriesGrid grid, string valueName, string values, PeriodAxis axis)
    {
        var series = Named(grid, valueName);
        var groupNames = roles.By.Select(column => column.FullName).ToList();
        var by = groupNames.Count > 0 ? $" by {Wording.List(groupNames)}" : "";
        if (IsWide)
        {
            by += groupNames.Count > 0 ? $" in {Wording.Count(roles.Values.Count, "column")}" : ", one in each column";
        }

        var timeline = grid.Timeline;
        var span = $"{timeline.Ends[0].Iso()} to {timeline.Ends[^1].Iso()}";
        return new UserTable(dated.Table.Name, valueName, groupNames, timeline, series)
        {
            Reading = new(Message.Verbatim($"{series.Count.Text()} series{by}, {timeline.Adjective}, {span}, {values}"))
            {
                Remarks = log.Notes.ConvertAll(Message.Verbatim),
                Warnings = log.Warnings.ConvertAll(Message.Verbatim),
            },
            Releases = grid.Releases,
            Shape = ShapeOf(timeline, axis),
            LaterReportPeriods = grid.LaterReportPeriods,
        };
    }

    private List<UserSeries> Named(SeriesGrid grid, string valueName)
    {
        var totals = new Totals(grid, grid.Series[0].Labels.Count);
        if (totals.Labels.Any())
        {
            var labels = Wording.List(totals.Labels.Select(CellText.Shown));
            log.Notes.Add($"Taken as totals, which are forecast but never added to their parts: {labels}.");
        }

        var taken = new HashSet<string>();
        var series = new List<UserSeries>();
        foreach (var each in grid.Series)
        {
            var wanted = each.Labels.Count > 0 ? NameOf(each.Labels) : valueName;
            var name = wanted;
            for (var copy = 2; !taken.Add(name); copy++)
            {
                name = $"{wanted} ({copy.Text()})";
            }

            var labels = each.Labels.Take(roles.By.Count).ToList();
            series.Add(
                new UserSeries(name, labels, each.Values) { Scale = totals.ScaleOf(each), Reports = each.Reports }
            );
        }

        return series;
    }

    private static string NameOf(IReadOnlyList<string> labels)
    {
        var filled = labels.Where(label => label.Length > 0).ToList();
        return filled.Count > 0 ? string.Join(" / ", filled) : "(blank)";
    }

    private TableShape ShapeOf(Timeline timeline, PeriodAxis axis)
    {
        var isAcross = dated.StackedValues is not null;
        var hasWeekDates = axis.Timeline.Period == Period.Week && dated.Times.Event.Numbered is null;
        var by = roles.By.Select(column => column.FullName).ToList();
        return shape with
        {
            Value = isAcross ? [] : ValueColumns(),
            DateColumn = isAcross ? null : dated.Times.Event.Name,
            By = by.Count > 0 ? by : [TableShape.None],
            Period = timeline.Period,
            Dates = hasWeekDates ? axis.Position : null,
            WeekEnds = timeline.Period == Period.Week && !hasWeekDates ? timeline.Ends[^1].DayOfWeek : null,
            Rows = roles.Rows,
            ReportDate = roles.Known?.Name ?? shape.ReportDate,
        };
    }

    private IReadOnlyList<string> ValueColumns() =>
        IsWide && shape.Value.Count == 0 ? [TableShape.All] : [.. roles.Values.Select(column => column.FullName)];
}
