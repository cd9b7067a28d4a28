using System.Text.Json;
using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>A series' earlier forecasts against what happened. They must be among the report's forecasts.</summary>
/// <param name="Section">Where it stands.</param>
/// <param name="Target">Their target.</param>
/// <param name="Scores">Those of the earlier forecasts.</param>
internal sealed record TrackView(ReportSection Section, string Target, IReadOnlyList<TaskScore> Scores)
    : ReportView(Section, "Earlier forecasts against what happened")
{
    public const string Reading = "Each bar is a forecast made before that date. The line is what was reported.";

    public override string Script => "track";

    public override bool IsEmpty => Scores.Count == 0;

    public override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("targets", [Target]);
        json.WriteStrings("places", Scores.Select(score => score.Task.Location.Value).Distinct());
        json.WriteStrings("rounds", Scores.Select(score => score.Task.ReferenceDate.Iso()).Distinct());
    }
}
