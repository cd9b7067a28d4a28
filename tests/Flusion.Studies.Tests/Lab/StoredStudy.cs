using Flusion.IO.Text;
using Flusion.Models.Research.Regimes;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Ensembles;
using Flusion.Studies.Lab;
using MathNet.Numerics.Distributions;

namespace Flusion.Studies.Tests.Lab;

/// <summary>The outbreaks, forecasts and weights that Béchade, Lundh and Gerlee published.</summary>
internal static class StoredStudy
{
    private static readonly double[] Scores =
    [
        .. QuantileLevelSet.Standard.Select(level => Normal.InvCDF(0, 1, level.Value)),
    ];
    private static readonly Lazy<OutbreakSet> LazySet = new(() =>
        OutbreakSet.Read(PathTo("outbreaks.csv.gz"), LabOptions.StudyPopulation, "", Options)
    );
    private static readonly Lazy<ILookup<string, Row>> LazyRows = new(() => ReadRows().ToLookup(row => row.Model));

    public static LabOptions Options { get; } = new("") { Published = true };

    public static LabLineup Lineup { get; } = new(PipelineConfiguration.Load(LabOptions.Preset));

    public static LabModels Everyone { get; } = Lineup.Choose([], published: true, canTrain: true);

    public static OutbreakSet Set => LazySet.Value;

    /// <summary>The scored forecasts, by model.</summary>
    public static ILookup<string, Row> Rows => LazyRows.Value;

    public static string PathTo(string name) => ReferenceData.PathTo($"synthetic-outbreaks/{name}");

    public static WeightTable WeightsOf(string ensemble)
    {
        using var table = TableReader.Open(PathTo("oracle/ensemble-weights.csv"));
        var isRegression = ensemble == "EnsReg";
        var rows = new List<HorizonWeights>();
        while (table.Read())
        {
            if (table.Text(0) == (isRegression ? "EnsRegr" : ensemble))
            {
                var regime = Regime.All.FirstOrDefault(regime => regime.Name == table.Text(2));
                double[] shares = [.. Everyone.MemberNames.Select(model => table.Number(table.Header.Require(model)))];
                var weighting = new Weighting(shares, isRegression ? table.Number(3) : null);
                rows.Add(new HorizonWeights(table.Integer(1), regime, weighting));
            }
        }

        return new WeightTable(rows);
    }

    private static IEnumerable<Row> ReadRows()
    {
        var listed = ReadListedBounds();
        using var table = TableReader.Open(PathTo("oracle/forecasts.csv.gz"));
        var (point, interval, deviation) = (
            table.Header.Require("point"),
            table.Header.Require("interval"),
            table.Header.Require("sd")
        );
        var (scored, error, wis) = (
            table.Header.Require("scored"),
            table.Header.Require("abs_error"),
            table.Header.Require("wis")
        );
        while (table.Read())
        {
            if (table.Integer(scored) == 1)
            {
                var (key, median, spread) = (KeyOf(table), table.Number(point), Unbounded(table, deviation));
                var floor = table.Text(interval) == "normal_floor0" ? 0 : double.NegativeInfinity;
                var values = listed.GetValueOrDefault(key)
                    ?? Array.ConvertAll(Scores, score => Math.Max(floor, median + (score * spread)));
                values[Scores.Length / 2] = median;
                var task = OutbreakRounds.TaskOf(key.Outbreak, key.Origin, key.Horizon);
                var prediction = new QuantilePrediction(QuantileLevelSet.Standard, [.. values]);
                yield return new Row(key.Model, task, prediction, table.Number(error), Unbounded(table, wis));
            }
        }
    }

    private static Dictionary<(int Outbreak, int Origin, int Horizon, string Model), double[]> ReadListedBounds()
    {
        using var table = TableReader.Open(PathTo("oracle/listed-intervals.csv.gz"));
        var columns = QuantileLevelSet
            .Standard.Select(level =>
                table.Header.Find(
                    $"{(level.Value < 0.5 ? "lo" : "hi")}{Math.Round(Math.Abs(100 - (200 * level.Value))).Text()}"
                )
            )
            .ToArray();
        var bounds = new Dictionary<(int, int, int, string), double[]>();
        while (table.Read())
        {
            bounds[KeyOf(table)] = Array.ConvertAll(columns, column => Unbounded(table, column));
        }

        return bounds;
    }

    private static (int Outbreak, int Origin, int Horizon, string Model) KeyOf(TableReader table) =>
        (table.Integer(0), table.Integer(1), table.Integer(2), table.Text(3));

    private static double Unbounded(TableReader table, int column) =>
        table.Bytes(column).EndsWith("inf"u8)
            ? (table.Bytes(column)[0] == '-' ? -1 : 1) * double.PositiveInfinity
            : table.Number(column);

    internal sealed record Row(
        string Model,
        ForecastTask Task,
        QuantilePrediction Prediction,
        double AbsoluteError,
        double Wis
    );
}
