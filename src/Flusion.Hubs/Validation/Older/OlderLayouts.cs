using Flusion.IO.Tables;

namespace Flusion.Hubs.Validation;

/// <summary>Finds out which of the layouts from before the hubverse a file is meant to have.</summary>
internal static class OlderLayouts
{
    /// <summary>Null if neither the hub's folders nor the file's columns and name point to one of them.</summary>
    public static FileReport? Validate(string path, string? hubFolder)
    {
        var ofHub = hubFolder is null ? null : LayoutOf(hubFolder);
        var located = hubFolder is null ? path : HubValidator.Locate(path, hubFolder, ofHub?.OutputFolder ?? "");
        (HubLayout Layout, OlderSubmission File)[] candidates =
        [
            (HubLayout.Influcast, new InflucastSubmission(located)),
            (HubLayout.FluSight2022, new FluSight2022Submission(located, hubFolder)),
            (HubLayout.IliBins, new IliBinsSubmission(located)),
        ];

        // A dated name is the hubverse's too, so it says nothing.
        var meant = (ofHub == HubLayout.Hubverse ? null : ofHub)
            ?? LayoutOfColumns(located)
            ?? candidates
                .FirstOrDefault(each => each.Layout != HubLayout.FluSight2022 && each.File.HasValidName)
                .Layout;
        return candidates.FirstOrDefault(each => each.Layout == meant).File is { } file && !MetadataFile.IsMeantBy(path)
            ? new FileReport(path, [.. CheckSequence.Run(file, OlderChecks.For(file))])
            : null;
    }

    /// <summary>The layout whose folder of submissions a hub has, if any.</summary>
    public static HubLayout? LayoutOf(string hubFolder) =>
        HubLayout.All.FirstOrDefault(layout => Directory.Exists(Path.Combine(hubFolder, layout.OutputFolder)));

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
