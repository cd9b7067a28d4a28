using System.Text.Json;
using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>A series' earlier forecasts against what happened. They must be among the report's forecasts.</summary>
internal sealed record TrackView : ReportView
{
    private readonly string target;
    private readonly string model;
    private readonly IReadOnlyList<TaskScore> scores;

    public TrackView(ReportSection section, string target, string model, IReadOnlyList<TaskScore> scores)
        : base(section, new Message("page-earlier-forecasts"))
    {
        this.target = target;
        this.model = model;
        this.scores = scores;
        Note = new Message("page-earlier-forecasts.note");
    }

    public override string Script => "track";

    public override bool IsEmpty => scores.Count == 0;

    public override void WriteProperties(Utf8JsonWriter json, MessageWriter words)
    {
        json.WriteStrings("targets", [target]);
        json.WriteString("model", model);
        json.WriteStrings("places", scores.Select(score => score.Task.Location.Value).Distinct());
        json.WriteStrings("rounds", scores.Select(score => score.Task.ReferenceDate.Iso()).Distinct());
    }
}
