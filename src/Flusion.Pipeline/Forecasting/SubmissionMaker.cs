using Flusion.Hubs;
using Flusion.Hubs.Validation;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Forecasting;

/// <summary>Makes one model's targets for one round: the main target, then the others that are wanted.</summary>
internal sealed class SubmissionMaker(ForecastRun run, Snapshot snapshot, ModelName model, FitContext fitting)
{
    private readonly List<TargetForecast> made = [];

    public Submission Make()
    {
        var targets = run.TargetSettings.TargetsIn(snapshot.Round);
        if (targets.Count == 0)
        {
            return new Submission(model, [new TargetForecast(run.MainTarget, []) { Failure = NoTarget() }]);
        }

        var needsMain = run.Configuration.Options.Hub.Needs == NeededTarget.Main;
        foreach (var (name, target) in targets)
        {
            var context = new TargetContext(run.TargetSettings, snapshot, name, model.Model, [.. made], fitting);
            if (made.Count == 0 || target.OutputTypes.Any(context.Wants))
            {
                made.Add(Make(target, context));
            }
            else if (context.FormsListed() is [_, ..] forms)
            {
                var wanted = Wording.List(target.OutputTypes.Select(type => type.Name()));
                made.Add(context.LeaveOut($"The hub takes it as {Wording.List(forms)}, and its type makes {wanted}."));
            }

            if (needsMain && made[0].Failure is not null)
            {
                break;
            }
        }

        PutFittedTargetFirst();
        return new Submission(model, WithinHubLimits())
        {
            Doubts = SubmissionDoubts.Find(made, run, snapshot, fitting),
        };
    }

    private TargetForecast Make(ITargetOptions target, TargetContext context)
    {
        var known = fitting.Share((snapshot, target.Signal), () => run.SnapshotFor(target.Signal, snapshot));
        var unwanted = run.Configuration.Options.Review.LeftOut(known);
        context = context with { Snapshot = known, Unwanted = unwanted };
        var forecast = target.Make(
            target is WeeklyTarget ? context : context.SeenBy(context.WeeklyForecastOf(target.Signal)?.Fit)
        );
        return forecast with
        {
            Failure = run.Advice.Explain(forecast.Failure, forecast.Shortage, target.Signal, known),
        };
    }

    private List<TargetForecast> WithinHubLimits()
    {
        if (run.Hub is null)
        {
            return made;
        }

        var limits = new HubLimits(run.Hub.Configuration, snapshot.Round.HubDate.Iso());
        var limited = new List<TargetForecast>();
        foreach (var target in made)
        {
            var capped = limits.Cap(target.Forecasts);
            limited.Add(
                target with
                {
                    Forecasts = capped.Forecasts,
                    Messages = [.. target.Messages, .. capped.Warnings.Select(Message.Verbatim)],
                }
            );
        }

        return limited;
    }

    /// <summary>If the main target failed and another weekly one did not, that one takes its place.</summary>
    private void PutFittedTargetFirst()
    {
        if (made.Find(target => target is { Failure: null, Fit: not null }) is { } fitted)
        {
            made.Remove(fitted);
            made.Insert(0, fitted);
        }
    }

    private InputException NoTarget() =>
        new(
            $"The configuration has no weekly target for the round {snapshot.Round.HubDate.Iso()}.",
            "Give another --date, or check first_round and last_round under targets."
        );
}
