using CsCheck;
using Flusion.IO.Surveillance;

namespace Flusion.IO.Tests.Surveillance;

public class DailyRowsTests
{
    private const string Header = "date,location,value\n";

    private static readonly SourceOptions Summed = new() { Dates = RowDates.DailySum };
    private static readonly DateOnly Sunday = Make.Date("2024-01-07");

    [Fact]
    public void Days_with_zeros_days_without_them_and_a_list_of_cases_give_the_same_weeks() =>
        Gen.Int[0, 4]
            .Array[19]
            .Sample(
                middle =>
                {
                    int[] counts = [.. middle, 2, 1];
                    var days = counts.Index().ToList();
                    var listed = days.Select(day => Row(day.Index, day.Item));
                    var withoutZeros = days.Where(day => day.Item > 0).Select(day => Row(day.Index, day.Item));
                    var cases = days.SelectMany(day => Enumerable.Repeat(Row(day.Index, 1), day.Item));
                    double[] weeks = [.. counts.Chunk(7).Select(week => week.Sum())];

                    Assert.Equal(weeks, WeeksOf(listed));
                    Assert.Equal(weeks, WeeksOf(withoutZeros));
                    Assert.Equal(weeks, WeeksOf(cases));
                },
                iter: 20,
                threads: 1
            );

    [Fact]
    public void A_day_that_is_absent_among_large_counts_leaves_its_week_missing()
    {
        var rows = Enumerable.Range(0, 14).Where(day => day != 10).Select(day => Row(day, day == 0 ? 1 : 100));
        Assert.Equal([601, double.NaN], WeeksOf(rows));
    }

    [Fact]
    public void Equal_rows_of_a_table_of_counts_are_still_one()
    {
        var rows = Enumerable.Range(0, 7).Append(0).Select(day => Row(day, day == 3 ? 4 : 1));
        Assert.Equal([10], WeeksOf(rows));
    }

    private static string Row(int day, int count) => $"{Sunday.AddDays(day).Iso()},US,{count}\n";

    private static double[] WeeksOf(IEnumerable<string> rows) =>
        Sources
            .ReadOwn(Header + string.Concat(rows), Summed)
            .Find("own")
            .Latest()
            .Series[UnitedStates.Nation]
            .Values.ToArray();
}
