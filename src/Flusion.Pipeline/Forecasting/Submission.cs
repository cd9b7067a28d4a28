using Flusion.Hubs;
using Flusion.Models.Doubts;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Forecasting;

/// <summary>One model's forecasts for one round.</summary>
/// <param name="Model">Its name on the hub.</param>
/// <param name="Targets">The main target, then the others.</param>
internal sealed record Submission(ModelName Model, IReadOnlyList<TargetForecast> Targets)
{
    /// <summary>Why there is nothing to submit.</summary>
    public InputException? Failure => Targets[0].Failure;

    public IEnumerable<Forecast> Forecasts => Targets.SelectMany(target => target.Forecasts);

    /// <summary>The rows for the hub's file.</summary>
    public IEnumerable<Forecast> Submitted => Targets.SelectMany(target => target.Submitted);

    /// <summary>
    /// The doubtful values of every forecast signal: the recent ones first, and among them the worst.
    /// </summary>
    public IReadOnlyList<DoubtCase> Doubts { get; init; } = [];

    /// <summary>What the weekly run found to look at before submitting.</summary>
    public IReadOnlyList<Message> Review { get; init; } = [];

    public IReadOnlyList<Message> Messages => [.. Targets.SelectMany(WarningsOf).Concat(Review).Distinct()];

    public IReadOnlyList<string> Warnings => [.. Messages.Select(message => message.ToString())];

    /// <summary>The main target's model and, depth first, each of its members, with what they gave.</summary>
    public IEnumerable<(string Name, ForecastResult Result)> Fits =>
        Targets[0].Fit is { } fit ? Walk(Model.Model, fit).DistinctBy(member => member.Name) : [];

    /// <summary>
    /// What the main target's model and its members attached to their results, with the name of each.
    /// </summary>
    public IEnumerable<(string Member, T Attachment)> Attachments<T>() => Fits.SelectMany(Of<T>);

    /// <summary>The same rows and warnings, without the members and data that a long replay cannot hold on to.</summary>
    public Submission WithoutMembers() => this with { Targets = [.. Targets.Select(WithoutMembers)] };

    private static TargetForecast WithoutMembers(TargetForecast target) =>
        target with
        {
            Fit = new ForecastResult([]) { Messages = target.Fit?.Messages ?? [] },
        };

    private static IEnumerable<Message> WarningsOf(TargetForecast target) =>
        target.Failure is { } failure
            ? [Message.Verbatim($"\"{target.Target}\" is left out. {failure.Problem}")]
            : target.Messages;

    private static IEnumerable<(string, T)> Of<T>((string Name, ForecastResult Result) member) =>
        member.Result.Attachments.OfType<T>().Select(attachment => (member.Name, attachment));

    private static IEnumerable<(string Name, ForecastResult Result)> Walk(string name, ForecastResult result) =>
        result.Members.SelectMany(member => Walk(member.Name, member.Result)).Prepend((name, result));
}
