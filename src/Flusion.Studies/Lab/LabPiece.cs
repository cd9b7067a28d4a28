using Flusion.IO.Runs;
using Flusion.Models.SingleSeries;
using Flusion.Models.Transfer;
using Flusion.Pipeline.Configuration;

namespace Flusion.Studies.Lab;

/// <summary>The unit of work that is kept between runs: one model's forecasts of one file's outbreaks.</summary>
/// <param name="Design">The run.</param>
/// <param name="Set">The outbreaks.</param>
/// <param name="Model">The model's name.</param>
/// <param name="SamplingDays">Covariates are known on one day in this many.</param>
internal sealed record LabPiece(LabDesign Design, OutbreakSet Set, string Model, int SamplingDays = 1)
{
    public string Name => $"{Set.Digest[..12]}/{Model}{(SamplingDays == 1 ? "" : $"-every-{SamplingDays.Text()}")}";

    /// <summary>Only GBQ depends on the training outbreaks, so the other pieces outlast a change of split.</summary>
    public string Fingerprint =>
        Checksum.OfText(
            ProgramVersion.Build,
            FormattableString.Invariant($"{Set.Digest} {Set.Population} {Options.Published} {Options.OriginDays}"),
            string.Join(' ', Options.Horizons),
            Model == LabModels.Gbq
                ? string.Join(
                    ' ',
                    Design.Sets.Select(set =>
                        $"{Options.Seed.Text()} {set.Digest} {string.Join(',', set.Training.Order())}"
                    )
                )
                : ""
        );

    private LabOptions Options => Design.Options;

    private string File => $"forecasts/{Name}.csv.gz";

    public void Make(RunFolder folder, Workers workers)
    {
        var context = new FitContext(new Seed((ulong)Options.Seed).For(Model), workers);
        var loop = new OriginLoop(Set, Options);
        var forecasts =
            Model == LabModels.Gbq
                ? Boosted(loop, context)
                : loop.Run(
                    new SeriesForecaster(LabModels.Build(Model, Set.Covariates, Options.Published)),
                    Set.Positions,
                    context,
                    SamplingDays
                );
        var ordered = forecasts.OrderBy(forecast => (forecast.Outbreak, forecast.Origin, forecast.Horizon)).ToList();
        OutbreakForecastFile.Write(folder.PathTo(File), ordered);
        var record = new RunRecord
        {
            Version = ProgramVersion.Release,
            Fingerprint = Fingerprint,
            Seed = Options.Seed,
            Inputs = [Set.File],
        };
        folder.Finish(Name, record, [folder.PathTo(File)]);
    }

    public IReadOnlyList<OutbreakForecast> Read(RunFolder folder) =>
        OutbreakForecastFile.Read(Path.Combine(folder.Root, File));

    /// <summary>
    /// No outbreak is forecast by trees that saw it. Each half of the training outbreaks is forecast from the other
    /// half, so that the ensembles learn GBQ's real skill and not its memory.
    /// </summary>
    private IEnumerable<OutbreakForecast> Boosted(OriginLoop loop, FitContext context)
    {
        const int HeldOut = -1;
        var training = Design
            .Sets.SelectMany(set => set.Training.Order().Select(position => set.Outbreaks[position]))
            .OrderBy(outbreak => context.Seed.For(outbreak.Name).Value)
            .ToList();
        var foldOf = training.Index().ToDictionary(entry => entry.Item, entry => entry.Index % 2);
        foreach (
            var fold in Set.Positions.GroupBy(position => foldOf.GetValueOrDefault(Set.Outbreaks[position], HeldOut))
        )
        {
            if (training.FindAll(outbreak => foldOf[outbreak] != fold.Key) is [_, ..] others)
            {
                using var trees = new OutbreakGbq(others, Options.Horizons, context);
                foreach (var forecast in loop.Run(trees, fold, context))
                {
                    yield return forecast;
                }
            }
        }
    }
}
