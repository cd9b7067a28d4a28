using Flusion.Models.Doubts;

namespace Flusion.Models.Tests;

public sealed class DoubtWordingTests
{
    private static readonly DateOnly Week = Make.Date("2025-01-04");

    private static readonly DoubtCase Dip = new(
        "nhsn",
        new LocationCode("01"),
        DoubtKind.Dip,
        [new(Week.AddDays(-7), 9, 390, 0.97) { Used = 390 }, new(Week, 7, 1401, 0.97) { Used = 1401 }]
    )
    {
        IsRecent = true,
    };

    private static readonly DoubtWording Words = new(
        new Quantity("Admissions", SignalUnit.Count, Period.Week),
        UnitedStates.Geography
    )
    {
        OffersMasks = true,
    };

    [Fact]
    public void A_warning_names_the_place_what_was_reported_what_was_used_and_the_way_out() =>
        Assert.Equal(
            "Alabama (01) reports 9 and 7 for 2024-12-28 to 2025-01-04, far below its recent level. The "
                + "chance of a reporting error is 97%, so the forecast uses 390 and 1,401 instead.\n"
                + "If the report is right, add --trust 01.",
            Assert.Single(Words.Of([Dip])).ToString()
        );

    [Fact]
    public void For_a_model_that_does_not_doubt_it_offers_a_mask_of_every_low_week() =>
        Assert.EndsWith(
            "review: {mask: {nhsn: [{places: [\"01\"], from: 2024-12-28, to: 2025-01-04}]}}",
            Assert.Single(Words.Of([Dip.Unheeded()])).ToString()
        );

    [Fact]
    public void Many_cases_and_old_ones_share_a_message_and_each_place_is_named_once_the_worst_first()
    {
        var places = UnitedStates.Geography.Locations.Take(30).ToList();
        var cases = places.Select(
            (place, rank) =>
                new DoubtCase("nhsn", place.Code, DoubtKind.Dip, [new(Week, rank, 100, 0.9) { Used = 100 }])
                {
                    IsRecent = rank < 20,
                }
        );

        var messages = Words.Of(cases.Reverse()).ToList();

        Assert.Equal(["doubt-others", "doubt-older"], messages.Skip(5).Select(message => message.Code));
        Assert.Equal(places, messages.SelectMany(message => (IEnumerable<Location>)message["places"]));
    }
}
