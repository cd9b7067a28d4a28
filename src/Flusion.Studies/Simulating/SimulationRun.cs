using Flusion.IO.Outbreaks;
using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Pipeline.Configuration;
using Flusion.Simulation.Agents;

namespace Flusion.Studies.Simulating;

/// <summary>
/// Simulates the outbreaks of a design that the folder lacks, and gathers all of them in one file with an index.
/// </summary>
internal sealed class SimulationRun(SimulationOptions options, RunFolder folder, Workers workers, IRunLog log)
{
    public const string OutbreaksFile = "outbreaks.csv.gz";
    public const string IndexFile = "outbreak-index.csv";

    /// <summary>Returns a row for each mobility pattern, with its peaks and its diversity.</summary>
    public ResultTable Run()
    {
        var plan = options.Plan();
        Simulate(plan);
        var outbreaks = plan.Select(planned => (Plan: planned, Outbreak: OutbreakFile.Read(PathOf(planned))[0]))
            .ToList();
        OutbreakFile.Write(folder.PathTo(OutbreaksFile), outbreaks.Select(done => done.Outbreak));
        TableWriter.WriteCsv(folder.PathTo(IndexFile), Index(outbreaks));
        return ResultTable.Of(
            outbreaks.GroupBy(done => done.Plan.Scenario.Mobility, done => done.Outbreak.Hospitalised),
            ("mobility", curves => curves.Key.Name),
            ("outbreaks", curves => curves.Count()),
            ("lowest_peak", curves => curves.Min(curve => curve.Max())),
            ("median_peak", curves => SampleQuantile.Of(curves.Select(curve => curve.Max()), 0.5)),
            ("highest_peak", curves => curves.Max(curve => curve.Max())),
            ("diversity", curves => OutbreakDiversity.Of(curves))
        );
    }

    private static string PieceOf(PlannedOutbreak planned) => $"outbreaks/{planned.Number.Text()}";

    private string PathOf(PlannedOutbreak planned) =>
        folder.PathTo($"{RunFolder.RecordsFolder}/{PieceOf(planned)}.csv");

    private void Simulate(IReadOnlyList<PlannedOutbreak> plan)
    {
        var missing = plan.Where(planned => folder.Finished(PieceOf(planned), FingerprintOf(planned)) is null).ToList();
        if (missing.Count < plan.Count)
        {
            log.Note(
                $"Reusing {plan.Count - missing.Count} of {Wording.Count(plan.Count, "outbreak")} from an earlier run."
            );
        }

        folder.Claim();
        using var progress = log.Start("Outbreaks", missing.Count);
        foreach (var replicate in missing.GroupBy(planned => planned.Replicate))
        {
            var seed = options.SeedOf(replicate.Key);
            var population = new Population(options.Agents, seed);
            workers.Map([.. replicate], planned =>
            {
                OutbreakFile.Write(
                    PathOf(planned),
                    [
                        AgentSimulation.Run(
                            planned.Number.Text(),
                            population,
                            planned.Scenario,
                            seed,
                            workers.Cancellation
                        ),
                    ]
                );
                var record = new RunRecord
                {
                    Version = ProgramVersion.Release,
                    Fingerprint = FingerprintOf(planned),
                    Seed = options.Seed,
                };
                folder.Finish(PieceOf(planned), record, [PathOf(planned)]);
                progress.Advance();
                return planned;
            });
        }
    }

    private string FingerprintOf(PlannedOutbreak planned)
    {
        var scenario = planned.Scenario;
        double[] settings =
        [
            options.Agents,
            scenario.Days,
            scenario.FirstInfected,
            options.SeedOf(planned.Replicate).Value,
            scenario.Disease.Transmission,
        ];
        var numbers = settings
            .Concat(DiseaseFactor.All.Select(factor => scenario.Disease[factor]))
            .Concat(scenario.Mobility.Values);
        return Checksum.OfText([
            ProgramVersion.Build,
            typeof(Scenario).Module.ModuleVersionId.ToString(),
            .. numbers.Select(number => number.Text()),
        ]);
    }

    private ResultTable Index(List<(PlannedOutbreak Plan, Outbreak Outbreak)> outbreaks)
    {
        var scaled = DiseaseFactor
            .All.Where(factor => options.Varied.Contains(factor) || options.Baseline.Disease[factor] != 1)
            .ToList();
        return new ResultTable(
            [
                "outbreak",
                "seed",
                "mobility_type",
                .. scaled.Select(factor => factor.Name),
                "peak_hospitalised",
                "peak_day",
            ],
            outbreaks.Select(
                IReadOnlyList<object?> (done) =>
                    [
                        done.Plan.Number,
                        (long)options.SeedOf(done.Plan.Replicate).Value,
                        done.Plan.Scenario.Mobility.Name,
                        .. scaled.Select(factor => (object)done.Plan.Scenario.Disease[factor]),
                        done.Outbreak.Hospitalised.Max(),
                        Array.IndexOf(done.Outbreak.Hospitalised, done.Outbreak.Hospitalised.Max()),
                    ]
            )
        );
    }
}
