using System.Globalization;
using Flusion.IO.UserTables;

namespace Flusion.IO.Tests.UserTables;

/// <summary>
/// A panel written in a random layout, with a random mixture of the quirks that publishers' tables have.
/// </summary>
internal sealed class RandomTable
{
    private readonly Random random;
    private readonly RandomTimes times;
    private readonly Layout layout;
    private readonly bool isCumulative;
    private List<Row> rows = [];

    public RandomTable(int seed)
    {
        random = new Random(seed);
        layout = Pick(
            Layout.Long,
            Layout.Long,
            Layout.Long,
            Layout.Long,
            Layout.ByPlace,
            Layout.ByDate,
            Layout.List,
            Layout.Triangle,
            Layout.Versions
        );
        times = new RandomTimes(
            random,
            oneColumn: layout == Layout.ByDate,
            weeksOnly: layout is Layout.Triangle or Layout.Versions
        );
        Quirks.AddRange([layout.ToString(), times.Kind.ToString()]);
        var isSmall = layout == Layout.List || random.Next(4) == 0;
        Panel = Panel.Draw(random, times.Period, times.WeekEnd, isSmall ? Pick(1.5, 4, 12) : Pick(20.0, 150, 2000));
        if (Panel.Counts.Count > 2 && layout != Layout.List && Maybe("total", 0.25))
        {
            Panel = Panel.WithTotal(Pick("Total", "All areas", "Atlantis"));
        }

        isCumulative = layout is Layout.Long or Layout.ByPlace or Layout.ByDate && Maybe("running total", 0.25);
        foreach (var (place, counts) in Panel.Counts)
        {
            rows.AddRange(RowsOf(place, counts));
        }

        rows = Maybe("by date", 0.5) ? [.. rows.OrderBy(row => row.Day)] : rows;
        var lines = layout switch
        {
            Layout.ByPlace => ByPlace(),
            Layout.ByDate => ByDate(),
            Layout.List or Layout.Triangle or Layout.Versions => WithReportDates(),
            _ => Long(),
        };
        var separator = Pick(",", ",", ";", "\t");
        var title = Maybe("title", 0.2) ? "Weekly bulletin of the regional office\n\n" : "";
        var footer = Maybe("footer", 0.2) ? "\nSource: regional office. Counts are provisional.\n" : "";
        Text = title + string.Concat(lines.Select(cells => string.Join(separator, cells) + "\n")) + footer;
    }

    private enum Layout
    {
        Long,
        ByPlace,
        ByDate,
        List,
        Triangle,
        Versions,
    }

    public Panel Panel { get; }

    public string Text { get; }

    /// <summary>What the user would have to say in any case: the groups that are wanted.</summary>
    public TableShape Shape { get; private set; } = new();

    public List<string> Quirks { get; } = [];

    private bool IsDaily => times.Kind == RandomTimes.Spelling.Days;

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private bool Maybe(string quirk, double chance)
    {
        var isChosen = random.NextDouble() < chance;
        Quirks.AddRange(isChosen ? [quirk] : []);
        return isChosen;
    }

    private int[] Split(int count, int parts)
    {
        var split = new int[parts];
        for (var each = 0; each < count; each++)
        {
            split[random.Next(parts)]++;
        }

        return split;
    }

    private List<Row> RowsOf(string place, int[] counts)
    {
        var own = new List<Row>();
        var weeklyFrom =
            IsDaily && layout is Layout.Long or Layout.ByPlace && !isCumulative && Maybe("weekly reports", 0.1)
                ? counts.Length - random.Next(3, 8)
                : counts.Length;
        foreach (var (period, end) in Panel.Ends.Index())
        {
            var days = IsDaily && period < weeklyFrom ? Split(counts[period], 7) : [counts[period]];
            own.AddRange(days.Select((count, day) => new Row(place, end.AddDays(day + 1 - days.Length), count)));
        }

        if (!isCumulative)
        {
            return own;
        }

        var before = IsDaily ? own[0].Day.AddDays(-1) : ((TimeStep)Panel.Period).Add(own[0].Day, -1);
        var total = counts[0] * Pick(1, 3, 40);
        own = [new Row(place, before, total), .. own.Select(row => row with { Value = total += row.Value })];
        var inWeek = own.FindIndex(random.Next(8, own.Count - 7), row => row.Day.DayOfWeek == DayOfWeek.Tuesday);
        if (IsDaily && Maybe("slip", 0.15))
        {
            own[inWeek] = own[inWeek] with { Value = Pick(own[inWeek].Value * 10, 0) };
        }

        return own;
    }

    private string ValueName() =>
        isCumulative
            ? Pick("cumulative_cases", "total_cases", "confirmed", "Pneumonia", "casos acumulados")
            : Pick("cases", "n", "Admissions", "new_cases", "Pneumonia", "tapaukset");

    /// <summary>The rows in their order, with one date mistyped, and with rows for the periods to come.</summary>
    private void Disorder(bool mayMistype)
    {
        var first = rows.FindAll(row => row.Place == rows[0].Place);
        if (mayMistype && !IsDaily && Maybe("odd date", 0.12))
        {
            var odd = first[random.Next(1, first.Count - 1)];
            rows = rows.ConvertAll(row =>
                row.Day == odd.Day && (layout != Layout.Long || row == odd)
                    ? row with
                    {
                        Typed = times.Mistyped(row.Day),
                    }
                    : row
            );
        }
        else if (layout == Layout.Long && Maybe("shuffled", 0.15))
        {
            rows = [.. rows.OrderBy(_ => random.Next())];
        }

        var isHigh = Panel.Counts.Values.Sum(counts => counts[^3..].Min()) >= 10;
        if (!IsDaily && Maybe("periods to come", 0.15))
        {
            var value = isHigh && Maybe("as zeros", 0.5) ? 0 : Row.Blank;
            var ends = Enumerable
                .Range(1, random.Next(3, 12))
                .Select(step => ((TimeStep)Panel.Period).Add(Panel.Ends[^1], step));
            rows.AddRange(ends.SelectMany(end => Panel.Counts.Keys.Select(place => new Row(place, end, value))));
        }

        rows = Maybe("newest first", 0.15) ? [.. Enumerable.Reverse(rows)] : rows;
    }

    private List<string[]> Long()
    {
        var leavesOutZeros = !isCumulative && rows.Max(row => row.Value) <= 5 && Maybe("no zeros", 0.7);
        rows.RemoveAll(row => leavesOutZeros && row.Value == 0 && !IsDaily);
        Disorder(mayMistype: !leavesOutZeros);
        var places = Panel.Counts.Keys.ToList();
        List<(string Name, Func<Row, string> Cell)> columns =
        [
            .. times.Columns.Select(column =>
                (column.Name, (Func<Row, string>)(row => column.Cell(row.Typed ?? row.Day)))
            ),
        ];
        var placeName = Pick("county", "Region", "alue");
        var hasCode = Maybe("code", 0.3);
        var respeltUntil =
            hasCode && places.Count > 1 && Maybe("respelt", 0.4) ? Panel.Ends[Panel.Ends.Count / 2] : DateOnly.MinValue;
        columns.Add(
            (placeName, row => row.Place == places[0] && row.Day < respeltUntil ? $"{row.Place} District" : row.Place)
        );
        columns.AddRange(hasCode ? [("area_code", row => $"P{11 + places.IndexOf(row.Place)}")] : []);
        if (!isCumulative && !leavesOutZeros && Maybe("age groups", 0.2))
        {
            SplitByAge();
            columns.Add(("age_group", row => row.Group));
            Shape = new TableShape { By = [placeName] };
        }

        columns.Add((ValueName(), row => row.Cell));
        columns.AddRange(Maybe("constant", 0.15) ? [("freq", _ => "1")] : []);
        columns.AddRange(
            Maybe("population", 0.2)
                ? [(Pick("population", "asukkaat"), row => Number(50_000 + (1717 * places.IndexOf(row.Place))))]
                : []
        );
        columns.AddRange(
            Maybe("rate", 0.05) ? [("rate", row => row.Value < 0 ? "" : Number(Math.Round(row.Value / 1.37, 2)))] : []
        );
        columns.AddRange(
            Maybe("status", 0.1) ? [("status", row => row.Day > Panel.Ends[^4] ? "provisional" : "final")] : []
        );
        columns = Maybe("other order", 0.3) ? [.. columns.OrderBy(_ => random.Next())] : columns;
        var number = 0;
        columns.InsertRange(0, Maybe("row numbers", 0.15) ? [(Pick("", "id", "No."), _ => Number(++number))] : []);
        return
        [
            [.. columns.Select(column => column.Name)],
            .. rows.Select(row => columns.Select(column => column.Cell(row)).ToArray()),
        ];
    }

    private void SplitByAge()
    {
        var total = Maybe("subtotals", 0.6) ? Pick("All ages", "Total", "any") : null;
        string[] ages = ["0-17", "18-64", "65+"];
        IEnumerable<Row> ByAge(Row row)
        {
            var parts = ages.Zip(Split(row.Value, ages.Length), (age, count) =>
                row with
                {
                    Group = age,
                    Value = row.Value < 0 ? Row.Blank : count,
                }
            );
            return total is null ? parts : parts.Append(row with { Group = total });
        }

        rows = [.. rows.SelectMany(ByAge)];
    }

    private List<string[]> ByPlace()
    {
        Disorder(mayMistype: true);
        var places = Panel.Counts.Keys.ToList();
        var lines = rows.GroupBy(row => row.Day)
            .Select(day =>
                times
                    .Columns.Select(column => column.Cell(day.First().Typed ?? day.Key))
                    .Concat(places.Select(place => day.FirstOrDefault(row => row.Place == place)?.Cell ?? ""))
                    .ToArray()
            );
        return
        [
            [.. times.Columns.Select(column => column.Name), .. places],
            .. lines,
        ];
    }

    private List<string[]> ByDate()
    {
        Disorder(mayMistype: false);
        var days = rows.Select(row => row.Day).Distinct().ToList();
        var lines = rows.GroupBy(row => row.Place)
            .Select(place => place.Select(row => row.Cell).Prepend(place.Key).ToArray());
        return
        [
            ["Area", .. days.Select(times.Columns[0].Cell)],
            .. lines,
        ];
    }

    private List<string[]> WithReportDates()
    {
        var names = times.Columns.Select(column => column.Name).Append("county");
        string[] Line(Row row, params string[] more) =>
            [.. times.Columns.Select(column => column.Cell(row.Day)), row.Place, .. more];
        var last = Panel.Ends[^1];
        string After(Row row, int days) => (row.Day.AddDays(days) > last ? last : row.Day.AddDays(days)).Iso();
        if (layout == Layout.Versions)
        {
            var versions = rows.SelectMany(row =>
                Enumerable
                    .Range(0, 3)
                    .Select(age => Line(row, row.Day.AddDays(3 + (7 * age)).Iso(), Number(row.Value * (8 + age) / 10)))
            );
            return
            [
                [.. names, Pick("as_of", "report_date"), "cases"],
                .. versions,
            ];
        }

        Shape = new TableShape { By = ["county"] };
        if (layout == Layout.Triangle)
        {
            // Of six equal parts, three are reported within the week, two in the next, and one after that.
            // The last week is reported on its last day, which shows that it is whole.
            IEnumerable<string[]> Reports(Row row) =>
                Split(row.Value, 6)
                    .Index()
                    .GroupBy(part =>
                        part.Index < 3 ? -2
                        : part.Index < 5 ? 4
                        : 10
                    )
                    .Select(delay =>
                        Line(row, After(row, row.Day == last ? 0 : delay.Key), Number(delay.Sum(part => part.Item)))
                    )
                    .Where(line => line[^1] != "0");
            return
            [
                [.. names, "report_date", "count"],
                .. rows.SelectMany(Reports),
            ];
        }

        // The list must show that its last week is whole.
        var cases = rows.SelectMany(row => Enumerable.Repeat(row, row.Value)).ToList();
        var newest = cases.FindLastIndex(row => row.Day > last.AddDays(-7));
        cases[newest] = cases[newest] with { Day = last };
        var hasReports = IsDaily && Maybe("report dates", 0.6);
        var lines = cases.Select(
            (row, id) =>
                Line(
                    row,
                    Number(1000 + id),
                    Number(random.Next(90)),
                    hasReports ? After(row, row.Day == last ? 0 : random.Next(9)) : Pick("F", "M")
                )
        );
        return
        [
            [.. names, Pick("case_id", "No."), "age", hasReports ? "reported" : "sex"],
            .. lines,
        ];
    }

    private sealed record Row(string Place, DateOnly Day, int Value)
    {
        public const int Blank = -1;

        public DateOnly? Typed { get; init; }

        public string Group { get; init; }

        public string Cell => Value == Blank ? "" : Number(Value);
    }
}
