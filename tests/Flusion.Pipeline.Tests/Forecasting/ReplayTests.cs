using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tests.Forecasting;

public class ReplayTests
{
    private static readonly List<Round> Rounds =
    [
        .. HubCalendar.FluSight.Rounds(Make.Date("2024-01-06"), Make.Date("2024-03-30")),
    ];

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void Entries_come_in_the_order_of_the_rounds_and_a_skipped_round_is_named_once(int threads)
    {
        var entries = Run(threads, isSkipped: round => round == Rounds[1]);

        Assert.Equal(Rounds.SelectMany(round => new[] { round, round }), entries.Select(entry => entry.Round));
        Assert.Equal(["Skipped 2024-01-13. No data."], warnings);
    }

    [Fact]
    public void A_replay_without_any_usable_round_fails_with_the_last_reason()
    {
        var failure = Assert.Throws<InputException>(() => Run(2, isSkipped: _ => true));

        Assert.Equal("None of the 13 rounds has usable data. The last: No data.", failure.Problem);
    }

    private IReadOnlyList<Entry> Run(int threads, Func<Round, bool> isSkipped)
    {
        var replay = new Replay(
            round => new Snapshot(round, EpiCalendar.Mmwr, new Geography([]), []),
            new Workers(threads),
            new WarningLog(warnings.Add)
        );
        return replay.Run<Entry>(Rounds, snapshot =>
        {
            var entry = new Entry(
                snapshot.Round,
                isSkipped(snapshot.Round) ? new InputException("No data.", "Get some.") : null
            );
            return [entry, entry];
        });
    }

    private sealed record Entry(Round Round, InputException Skipped) : IReplayEntry;
}
