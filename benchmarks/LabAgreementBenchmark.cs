using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Flusion.Studies.Lab;

namespace Flusion.Benchmarks;

/// <summary>The lab's models in their published form, against the forecasts that the study's authors stored.</summary>
internal sealed class LabAgreementBenchmark : IBenchmark
{
    /// <summary>Shares no factor with the design's 3 levels, so the sample holds every level of every factor.</summary>
    private const int OutbreakStride = 5;

    public string Name => "lab-agreement";

    public string Description =>
        "How many stored forecasts each model matches with --published, on every fifth outbreak, and what a fit costs.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var options = new LabOptions(ReferenceData.PathTo("synthetic-outbreaks/outbreaks.csv.gz")) { Published = true };
        var set = OutbreakSet.Read(options.Outbreaks, options.Population, "", options);
        var sample = set.Positions.Where(position => position % OutbreakStride == 0).ToList();
        var stored = StoredPoints();
        output.WriteLine($"{"model", -20}{"points", 8}{"to 1e-6", 9}{"to 1%", 8}{"to 10%", 8}{"ms a fit", 10}");
        var lineup = new LabLineup(PipelineConfiguration.Load(LabOptions.Preset));
        var workers = new Workers(1);
        using var catalog = new LabCatalog(lineup.Configuration, options, set.Covariates, [], workers);
        var replay = new OutbreakReplay(set, sample, options, workers);
        foreach (var name in lineup.Study.Select(model => model.Name))
        {
            IReadOnlyList<Forecast> forecasts = [];
            var cost = Cost.Of(() => forecasts = replay.Run(catalog.Member(name)).Forecasts);
            var pairs = new List<(double Ours, double Theirs)>();
            foreach (var (task, prediction) in forecasts)
            {
                if (stored.TryGetValue((task, name), out var theirs) && !double.IsNaN(theirs))
                {
                    pairs.Add((((QuantilePrediction)prediction).At(0.5), theirs));
                }
            }

            double Within(double tolerance) =>
                pairs.Average(pair => Math.Abs(pair.Ours - pair.Theirs) <= tolerance * Math.Abs(pair.Theirs) ? 1 : 0);

            var fits = forecasts.Count / options.Horizons.Count;
            output.WriteLine(
                $"{name, -20}{pairs.Count, 8}{Within(1e-6), 9:0.0%}{Within(0.01), 8:0.0%}{Within(0.1), 8:0.0%}"
                    + $"{1000 * cost.CpuSeconds / fits, 10:F2}"
            );
        }
    }

    private static Dictionary<(ForecastTask Task, string Model), double> StoredPoints()
    {
        using var table = TableReader.Open(ReferenceData.PathTo("synthetic-outbreaks/oracle/forecasts.csv.gz"));
        var scored = table.Header.Require("scored");
        var point = table.Header.Require("point");
        var points = new Dictionary<(ForecastTask, string), double>();
        while (table.Read())
        {
            if (table.Integer(scored) == 1)
            {
                var task = OutbreakRounds.TaskOf(table.Integer(0), table.Integer(1), table.Integer(2));
                points[(task, table.Text(3))] = table.Number(point);
            }
        }

        return points;
    }
}
