namespace Flusion.Hubs.Validation;

/// <param name="clock">Null if the window is not to be checked.</param>
internal sealed class SubmissionTime(TimeProvider? clock)
    : Check<HubSubmission>("submission_time", "The round is open.")
{
    // Hubs use these old names, which recent systems keep in a package that is not installed by default.
    private static readonly Dictionary<string, string> RenamedZones = new()
    {
        ["US/Eastern"] = "America/New_York",
        ["US/Central"] = "America/Chicago",
        ["US/Mountain"] = "America/Denver",
        ["US/Pacific"] = "America/Los_Angeles",
        ["CET"] = "Europe/Brussels",
    };

    protected override string? WhySkipped(HubSubmission file) =>
        clock is null ? "The submission window is checked only with --check-window."
        : file.ParsedName is null || file.Hub.FindRound(file.Name.RoundId) is null
            ? "The file's name gives no round of the hub."
        : null;

    protected override IEnumerable<Finding> Inspect(HubSubmission file)
    {
        if (file.Round.Window.DaysOf(file.Round, file.Name.RoundId) is not var (first, last))
        {
            return
            [
                new(
                    $"The window counts from a date, but the round is {file.Name.RoundId}.",
                    "Ask the hub to correct submissions_due."
                ),
            ];
        }

        var now = TimeZoneInfo.ConvertTime(clock!.GetUtcNow(), ZoneOf(file.Hub.TimeZoneId));
        var today = DateOnly.FromDateTime(now.DateTime);
        return today >= first && today <= last
            ? []
            :
            [
                new(
                    $"It is {today.Iso()} in {file.Hub.TimeZoneId}, "
                        + $"and the round takes files from {first.Iso()} to {last.Iso()}.",
                    today < first ? "Submit once it opens." : "Ask the hub whether it takes a late file."
                ),
            ];
    }

    private static TimeZoneInfo ZoneOf(string id)
    {
        if (
            TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone)
            || TimeZoneInfo.TryFindSystemTimeZoneById(RenamedZones.GetValueOrDefault(id, id), out zone)
        )
        {
            return zone;
        }

        throw new UnavailableException(
            $"This machine does not know the hub's time zone, \"{id}\".",
            "Install tzdata, or leave out --check-window."
        );
    }
}
