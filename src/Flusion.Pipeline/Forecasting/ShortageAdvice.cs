using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Forecasting;

/// <summary>
/// Explains a snapshot's lack of data from what a target cannot see: the folder and its later releases.
/// </summary>
internal sealed class ShortageAdvice(SurveillanceData data, string folder)
{
    private const string UseFinalData =
        "To cut later releases at that date, add --final-data. "
        + "The forecast then sees revised values, and its record says so.";

    public InputException NoFile(string signal) =>
        new(
            new SourceLine(folder),
            $"no file holds the signal \"{signal}\".",
            "Run \"flusion fetch\", or check the signal's path patterns in the configuration. "
                + "\"flusion demo\" needs no data."
        );

    /// <summary>The same failure, with its cause if that lies outside the snapshot.</summary>
    public InputException? Explain(InputException? failure, DataShortage shortage, string signal, Snapshot snapshot)
    {
        if (shortage == DataShortage.None || failure is null)
        {
            return failure;
        }

        if (data.Find(signal) is not { } published)
        {
            return NoFile(signal);
        }

        var later = published.Releases.FirstOrDefault(release => !release.IsVisibleIn(snapshot.Round));
        if (later is null || snapshot.UsesFinalData)
        {
            return failure;
        }

        var problem = shortage == DataShortage.AllTooLate ? failure.Problem : NotOutYet(signal, snapshot.Round, later);
        return new InputException(problem, UseFinalData);
    }

    private static string NotOutYet(string signal, Round round, Release first) =>
        first.PublishedOn is { } day
            ? $"No release of \"{signal}\" was out by the deadline, {round.Deadline.Iso()}: "
                + $"the first, {first.Source.Path}, was published on {day.Iso()}."
            : $"No release of \"{signal}\" was out by {round.Cutoff.Iso()}: "
                + $"the first, {first.Source.Path}, runs to {first.Date.Iso()}.";
}
