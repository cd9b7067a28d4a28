using Flusion.IO.Output;

namespace Flusion.Hubs.Validation;

/// <summary>Lets a file into a run's folder of submissions only once its content has passed the hub's checks.</summary>
/// <param name="writer">The layout and format.</param>
/// <param name="validate">Checks a file; null if there are no rules for it.</param>
internal sealed class SubmissionGate(HubWriter writer, Func<string, FileReport?> validate)
{
    public const string RejectedFolder = "rejected";

    private const string DraftFolder = ".unchecked";

    /// <summary>
    /// Writes one round. The report names the file where it ends up: among the submissions if valid, and otherwise
    /// apart.
    /// </summary>
    public FileReport Write(string runFolder, ModelName model, IEnumerable<Forecast> forecasts)
    {
        var drafts = Path.Combine(runFolder, DraftFolder);
        try
        {
            var draft = writer.Write(drafts, model, forecasts).Single();

            // These two are about the files around it, which the draft lacks.
            var results = validate(draft)
                ?.Results.Where(result => result.Check is not (MetadataExists.CheckName or FileN.CheckName));
            var report = new FileReport(draft, [.. results ?? []]);
            var rejected = Path.Combine(runFolder, RejectedFolder, model.Id, Path.GetFileName(draft));
            var path = report.IsValid ? Path.Combine(runFolder, Path.GetRelativePath(drafts, draft)) : rejected;
            AtomicFile.Write(path, stream => stream.Write(File.ReadAllBytes(draft)));
            writer.RemoveOtherFormats(path);
            return report with { File = path };
        }
        finally
        {
            if (Directory.Exists(drafts))
            {
                Directory.Delete(drafts, recursive: true);
            }
        }
    }
}
