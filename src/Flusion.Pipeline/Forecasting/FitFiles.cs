using Flusion.Hubs;
using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Models.Autoregression;
using Flusion.Models.Boosting;

namespace Flusion.Pipeline.Forecasting;

/// <summary>Writes what a round's members learnt: feature importance, posteriors and boosters.</summary>
internal sealed class FitFiles(RunFolder folder, ModelName model, DateOnly round)
{
    public const string ImportanceFolder = "importance";

    /// <summary>Each boosted member's feature sets, then its features.</summary>
    public static ResultTable ImportanceTable(Submission submission)
    {
        var rows = new List<(string Member, string Kind, FeatureWeight Weight)>();
        foreach (var (member, importance) in submission.Attachments<FeatureImportance>())
        {
            rows.AddRange(importance.Groups.Select(weight => (member, "group", weight)));
            rows.AddRange(importance.Features.Select(weight => (member, "feature", weight)));
        }

        return ResultTable.Of(
            rows,
            ("member", row => row.Member),
            ("kind", row => row.Kind),
            ("name", row => row.Weight.Feature),
            ("group", row => row.Weight.Group),
            ("splits", row => row.Weight.Splits),
            ("gain", row => row.Weight.Gain)
        );
    }

    /// <summary>Returns the files.</summary>
    public IReadOnlyList<string> Write(Submission submission)
    {
        var paths = new List<string>();
        if (submission.Attachments<FeatureImportance>().Any())
        {
            paths.Add(PathOf(ImportanceFolder, model.Model, "csv"));
            TableWriter.WriteCsv(paths[^1], ImportanceTable(submission));
        }

        foreach (var (member, posterior) in submission.Attachments<ArxPosterior>())
        {
            paths.Add(PathOf("posteriors", member, "csv"));
            TableWriter.WriteCsv(paths[^1], posterior.ToTable());
        }

        foreach (var (member, boosters) in submission.Attachments<FittedBoosters>())
        {
            paths.Add(PathOf("boosters", member, "zip"));
            BoosterArchive.Write(paths[^1], boosters);
        }

        return paths;
    }

    private string PathOf(string kind, string member, string extension) =>
        folder.PathTo(Path.Combine(kind, $"{round.Iso()}-{new ModelName(model.Team, member).Id}.{extension}"));
}
