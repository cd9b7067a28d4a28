using Flusion.IO.Surveillance;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Submitting;

/// <summary>All the data behind a submission, in words for a hub's metadata.</summary>
internal static class InputsText
{
    private const string Pretraining =
        "The pretrained model has also learnt from simulated epidemics, and from public surveillance data of "
        + "many diseases and countries up to July 2023.";

    /// <param name="configuration">The signals and targets.</param>
    /// <param name="models">Every model that has a part in the submission.</param>
    public static string Of(PipelineConfiguration configuration, IReadOnlyList<string> models)
    {
        var signals = configuration.Options.Signals;
        var used = configuration
            .Options.Targets.Values.Select(target => target.Signal)
            .Concat(models.SelectMany(configuration.SignalsBehind))
            .ToList();
        var isPretrained = models.Any(model => MethodsText.IsPretrained(configuration.Options.Models[model]));
        if (isPretrained)
        {
            used.AddRange([
                .. used.SelectMany(name => signals[name].Recipe.Related.Concat(signals[name].Recipe.Broader)),
            ]);
        }

        var read = new List<string>();
        var visited = new HashSet<string>();
        var pending = new Queue<string>(used);
        while (pending.TryDequeue(out var name))
        {
            if (!visited.Add(name))
            {
                continue;
            }

            var recipe = signals[name].Recipe;
            if (recipe.From is null)
            {
                read.Add(Describe(name, signals[name]));
            }

            foreach (
                var ingredient in new[] { recipe.From, recipe.TimesPercent, recipe.Burden?.Estimates }.OfType<string>()
            )
            {
                pending.Enqueue(ingredient);
            }
        }

        var inputs = $"{string.Join("; ", read.Distinct())}; and the places' populations, where they are known.";
        return isPretrained ? $"{inputs} {Pretraining}" : inputs;
    }

    private static string Describe(string name, SignalOptions signal)
    {
        var source = signal.Source.Source switch
        {
            KnownSource.Nhsn => "NHSN hospital admissions",
            KnownSource.Nssp => "NSSP emergency visits",
            KnownSource.Ilinet => "ILINet outpatient visits for influenza-like illness",
            KnownSource.Nrevss => "NREVSS test positivity",
            KnownSource.Flusurv => "FluSurv-NET admission rates",
            KnownSource.Burden => "CDC's estimates of each season's burden",
            _ => null,
        };
        return source ?? signal.Label ?? name;
    }
}
