using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class TotalsTests
{
    [Fact]
    public void A_subtotal_may_be_named_as_its_group()
    {
        var text = Table("virus,type", week =>
            [("A,A", Sum(week, 0, 1)), ("A,A1", Cases(0, week)), ("A,A2", Cases(1, week)), ("B,B1", Cases(2, week))]
        );

        var series = Read(text, new TableShape { By = ["virus"] }).Series;

        Assert.Equal([Sum(0, 0, 1), Cases(2, 0)], series.Select(each => each.Values[0]));
    }

    [Fact]
    public void Subtotals_without_a_telling_name_are_found_with_their_parts()
    {
        var text = Table("place", week =>
            [
                ("Ash", Cases(0, week)),
                ("Elm", Cases(1, week)),
                ("Woods", Sum(week, 0, 1)),
                ("Bay", Cases(2, week)),
                ("Cove", Cases(3, week)),
                ("Coast", Sum(week, 2, 3)),
            ]
        );

        Assert.Equal(
            [
                [],
                [],
                [0, 1],
                [],
                [],
                [3, 4],
            ],
            Read(text).Series.Select(each => each.Parts.ToArray())
        );
        Assert.Equal(Sum(0, 0, 1, 2, 3), Read(text, new TableShape { By = ["none"] }).Series.Single().Values[0]);
    }

    [Fact]
    public void A_city_with_the_name_of_its_state_is_no_total()
    {
        var text = Table("state,city", week =>
            [("Rio,Rio", Cases(3, week)), ("Rio,Vale", Cases(0, week)), ("Sul,Porto", Cases(1, week))]
        );

        Assert.Equal(Sum(0, 0, 3), Read(text, new TableShape { By = ["state"] }).Series[0].Values[0]);
    }

    [Fact]
    public void A_place_that_is_renamed_under_one_code_stays_one_series()
    {
        var text = Table("district,code", week =>
            [(week < 20 ? "Old Town,P1" : "Centre,P1", Cases(0, week)), ("Hills,P2", Cases(1, week))]
        );

        Assert.Equal(CasesOf(0), Read(text).Series.Single(each => each.Name == "Centre").Values);
    }

    private static int Sum(int week, params int[] places) => places.Sum(place => Cases(place, week));

    private static string Table(string labels, Func<int, (string Labels, int Cases)[]> rowsOf) =>
        $"date,{labels},cases\n"
        + string.Concat(
            Enumerable
                .Range(0, Periods)
                .SelectMany(week =>
                    rowsOf(week).Select(row => $"{FirstSaturday.AddDays(7 * week).Iso()},{row.Labels},{row.Cases}\n")
                )
        );
}
