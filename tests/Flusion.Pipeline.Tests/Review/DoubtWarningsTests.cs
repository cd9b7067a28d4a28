using Flusion.Models.Doubts;
using Flusion.Pipeline.Review;

namespace Flusion.Pipeline.Tests;

public sealed class DoubtWarningsTests
{
    private static readonly DateOnly Week = Make.Date("2025-01-04");

    private static readonly DoubtCase Dip = new(
        "nhsn",
        new LocationCode("01"),
        DoubtKind.Dip,
        [new(Week.AddDays(-7), 9, 390, 0.97) { Used = 390 }, new(Week, 7, 401, 0.97) { Used = 401 }]
    )
    {
        IsRecent = true,
    };

    [Fact]
    public void A_warning_names_the_place_what_was_reported_what_was_used_and_the_way_out() =>
        Assert.Equal(
            "Review: Alabama (01) reports 9, 7 in nhsn for 2024-12-28 to 2025-01-04, far below its recent level. The "
                + "chance of a reporting error is 97%. The forecast uses 390, 401 instead.\n"
                + "If the report is right, add --trust \"01\".",
            Assert.Single(DoubtWarnings.Of([Dip], UnitedStates.Geography))
        );

    [Fact]
    public void For_a_model_that_does_not_doubt_it_offers_a_mask_of_every_low_week() =>
        Assert.EndsWith(
            "review: {mask: {nhsn: [{places: [\"01\"], from: 2024-12-28, to: 2025-01-04}]}}",
            Assert.Single(DoubtWarnings.Of([Dip.Unheeded()], UnitedStates.Geography))
        );

    [Fact]
    public void A_table_s_older_cases_take_one_short_line()
    {
        var old = Dip with { IsRecent = false };

        var warnings = DoubtWarnings.OfTable([old, old], UnitedStates.Geography);

        Assert.Equal(
            "Review: the model does not learn from 4 older values of Alabama (01): likely reporting errors.",
            Assert.Single(warnings)
        );
    }

    [Fact]
    public void Many_cases_and_old_ones_share_a_line_that_still_names_each_place()
    {
        var places = UnitedStates.Geography.Locations.Take(30).ToList();
        var cases = places.Select((place, rank) => Dip with { Place = place.Code, IsRecent = rank < 20 });

        var warnings = DoubtWarnings.Of([.. cases], UnitedStates.Geography);

        Assert.Equal(14, warnings.Count);
        Assert.All(places, place => Assert.Contains(place.Name, string.Join('\n', warnings)));
    }
}
