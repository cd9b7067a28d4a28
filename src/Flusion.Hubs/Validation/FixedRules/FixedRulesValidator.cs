using Flusion.IO.Tables;

namespace Flusion.Hubs.Validation;

/// <summary>
/// Validates files for the hubs that have no <c>hub-config</c>, and whose rules are therefore fixed in code: Influcast
/// and the two earlier FluSight layouts.
/// </summary>
internal static class FixedRulesValidator
{
    private static readonly CheckResult NoWindow = new(
        "submission_time",
        Verdict.Skip,
        ["This hub has no configuration that gives its submission window."]
    );

    /// <summary>Null if neither the hub's folders nor the file's columns and name point to such a hub.</summary>
    public static FileReport? Validate(string path, string? hubFolder, bool checkWindow = false)
    {
        if (MetadataFile.IsMeantBy(path) || SubmissionAt(path, hubFolder) is not { } file)
        {
            return null;
        }

        var results = CheckSequence.Run(file, FixedRulesChecks.For(file));
        return new FileReport(path, checkWindow ? [NoWindow, .. results] : [.. results]);
    }

    /// <summary>The layout whose folder of submissions a hub has, if any.</summary>
    private static HubLayout? LayoutOf(string hubFolder) =>
        HubLayout.All.FirstOrDefault(layout => Directory.Exists(Path.Combine(hubFolder, layout.OutputFolder)));

    private static FixedRulesSubmission? SubmissionAt(string path, string? hubFolder)
    {
        var layoutOfHub = hubFolder is null ? null : LayoutOf(hubFolder);
        var located = hubFolder is null ? path : HubValidator.Locate(path, hubFolder, layoutOfHub?.OutputFolder ?? "");
        var layout = layoutOfHub is null or HubverseLayout ? LayoutOfColumns(located) : layoutOfHub;
        var influcast = new InflucastSubmission(located);
        var bins = new IliBinsSubmission(located);
        return layout switch
        {
            InflucastLayout => influcast,
            IliBinLayout => bins,
            FluSight2022Layout => new FluSight2022Submission(located, hubFolder),

            // FluSight's files of 2022 are named as the hubverse's are, so only the other two are known by name.
            null when influcast.HasValidName => influcast,
            null when bins.HasValidName => bins,
            _ => null,
        };
    }

    private static HubLayout? LayoutOfColumns(string path)
    {
        try
        {
            return HubLayout.Of(ForecastTable.Read(path));
        }
        catch (InputException)
        {
            // file_exists, file_read or colnames will say what is wrong.
            return null;
        }
    }
}
