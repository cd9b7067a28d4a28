using System.CommandLine;
using Flusion.IO.Output;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;
using MathNet.Numerics.Statistics;

namespace Flusion.Benchmarks.Atlas;

/// <summary>The accuracy of <c>flusion forecast TABLE</c> on real tables of many diseases, near and far ahead.</summary>
internal sealed class AtlasBenchmark : IBenchmark
{
    private static readonly int[] Bands = [0, 1, 2];

    private readonly Option<string?> config = new("--config");
    private readonly Option<string?> model = new("--model");
    private readonly Option<string?> program = new("--program");
    private readonly Option<string[]> names = new("--table");
    private readonly Option<bool> quick = new("--quick");
    private readonly Option<bool> daily = new("--daily");
    private readonly Option<string?> keep = new("--keep");

    public string Name => "atlas";

    public string Description =>
        "Tables of many diseases against stock models, or with --daily against a flat line. --quick leaves out those "
        + "that are set aside. [--config FILE] [--model NAME] [--program FLUSION] [--table NAME]... [--keep FILE.csv]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var parsed = new Command(Name) { config, model, program, names, quick, daily, keep }.Parse(arguments);
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(parsed.Errors[0].Message, Description);
        }

        ITableProgram tested = parsed.GetValue(program) is { } executable
            ? new OtherProgram(executable)
            : Built(parsed.GetValue(config), parsed.GetValue(model));
        var named = parsed.GetValue(names) ?? [];
        var tables = (parsed.GetValue(daily) ? AtlasTable.Daily() : AtlasTable.Tests())
            .Where(table => named.Length == 0 || named.Contains(table.Name))
            .Where(table => !(table.IsSetAside && parsed.GetValue(quick)));

        output.WriteLine("| Table | Near | Middle | Far | 95% coverage | 0.2.0, as the atlas has it | Tasks missed |");
        output.WriteLine("|---|---|---|---|---|---|---|");
        var scores = new List<AtlasScore>();
        foreach (var table in tables.Select(WithRival))
        {
            scores.Add(new AtlasScore(table, AtlasReplay.Run(table, tested)));
            WriteRow(table.IsSetAside ? $"{table.Name} (set aside)" : table.Name, [scores[^1]], output);
        }

        WriteMeans(scores, output);
        if (parsed.GetValue(keep) is { } path)
        {
            Keep(scores, path);
        }
    }

    public static ThisProgram Built(string? config = null, string? model = null) =>
        new(
            new TableRun(
                new RunOptions
                {
                    Config = config,
                    Models = model is null ? [] : [model],
                    Threads = 1,
                }
            )
        );

    /// <summary>A daily table has no stock models, so Flusion's flat line takes their place.</summary>
    private static AtlasTable WithRival(AtlasTable table)
    {
        if (table.Period != Period.Day)
        {
            return table;
        }

        var flat = new AtlasScore(table, AtlasReplay.Run(table, Built(model: PipelineOptions.UsualBaseline)));
        var bands = table.Bands.Select(
            (band, index) => band with { BestStock = flat.Wis(index), Release020 = double.NaN }
        );
        return table with { Bands = [.. bands] };
    }

    private static void WriteMeans(List<AtlasScore> scores, TextWriter output)
    {
        foreach (var period in scores.GroupBy(score => score.Table.Period))
        {
            WriteRow($"**By the {period.Key.Noun()}, all {period.Count()}**", [.. period], output);
            var parts = period.GroupBy(score => score.Table.IsSetAside).ToList();
            foreach (var part in parts.Where(_ => parts.Count > 1))
            {
                WriteRow($"The {part.Count()} {(part.Key ? "set aside" : "used in the design")}", [.. part], output);
            }
        }

        foreach (var period in scores.GroupBy(score => score.Table.Period))
        {
            var rising = period.SelectMany(score => score.Rising).ToList();
            double Above(double level) =>
                rising.Count(task => task.Observed > task.Quantiles.At(level)) / (double)rising.Count;
            output.WriteLine(
                $"\nOf {rising.Count} series that were rising by the {period.Key.Noun()}, {Above(0.5):P0} lay above the "
                    + $"median at step 4, and {Above(0.975):P1} above the 97.5% level."
            );
        }
    }

    private static void WriteRow(string title, List<AtlasScore> scores, TextWriter output)
    {
        double Released(AtlasScore score, int band) =>
            score.Table.Bands[band].Release020 / score.Table.Bands[band].BestStock;
        var ours = Bands.Select(band => $"{scores.Select(score => score.RelativeWis(band)).GeometricMean():F3}");
        var coverage = Bands.Select(band => $"{100 * scores.Average(score => score.Coverage95(band)):F0}%");
        var released = Bands.Select(band => $"{scores.Select(score => Released(score, band)).GeometricMean():F3}");
        output.WriteLine(
            $"| {title} | {string.Join(" | ", ours)} | {string.Join(", ", coverage)} | {string.Join(", ", released)} "
                + $"| {scores.Sum(score => score.Missing)} |"
        );
    }

    private static void Keep(List<AtlasScore> scores, string path)
    {
        var levels = string.Join(',', QuantileLevelSet.Standard.Select(level => level.Value.Text()));
        var lines = scores.SelectMany(
            score => score.Tasks,
            (score, task) =>
                $"{score.Table.Name},{task.Origin.Iso()},{task.Series.Replace(',', ' ')},{task.Step},"
                + $"{(task.IsRising ? 1 : 0)},{task.Observed},{string.Join(',', task.Quantiles.Values)}\n"
        );
        AtomicFile.WriteText(path, $"table,origin,series,step,rising,observed,{levels}\n{string.Concat(lines)}");
    }
}
