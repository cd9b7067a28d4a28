using Flusion.Studies.Curves;

namespace Flusion.Studies.Tests.Curves;

/// <summary>The tables are those of Tabataba et al. (2017), with a row for each of its six methods.</summary>
public class ConsensusRankingTests
{
    private static readonly double[][] Table4 =
    [
        [4992.0, 9838.6, 4.9, 1.04, 1.7, 1.03],
        [4825.2, 9770.4, 4.7, 0.99, 1.4, 0.95],
        [3263.0, 5146.5, 3.2, 0.96, 1.5, 1.01],
        [2990.7, 4651.3, 2.9, 0.899, 1.1, 0.85],
        [3523.2, 5334.8, 3.4, 0.95, 2.1, 1.01],
        [3310.9, 4948.5, 3.2, 0.896, 1.5, 0.85],
    ];

    private static readonly double[][] Table6 =
    [
        [5.83, 3.83, 6, 1, 3.33, 5.67, 6, 5.83],
        [4.17, 4.5, 5, 2, 1, 4.33, 5, 4.5],
        [3, 2.83, 3.83, 3, 3.33, 3.17, 3, 3.17],
        [1.17, 3.33, 1.17, 5, 4, 1, 1, 1.17],
        [4.17, 1.17, 3, 4, 4.33, 4.67, 3, 4.17],
        [2.17, 2.33, 1.5, 6, 4.67, 2, 1, 1.67],
    ];

    private static readonly double[][] Table7 =
    [
        [4.69, 3.31, 4.6, 3.94, 3.65, 2.21, 4.3, 3.94, 3.46, 4.29],
        [3.81, 2.77, 4.23, 4, 3.71, 1.29, 3.73, 3.69, 3.79, 3.96],
        [3.17, 3.46, 1.96, 2.68, 2.67, 2.21, 3.03, 2.73, 2.17, 2.33],
        [2.23, 3.19, 2.04, 2.7, 3.08, 1.29, 2.93, 2.6, 2.44, 3.71],
        [3.56, 1.79, 1.79, 2.41, 2.77, 2.21, 2.67, 3.06, 2.88, 2.67],
        [2.67, 3.23, 2.13, 2.48, 2.83, 1.29, 2.6, 3.27, 3.13, 3.58],
    ];

    [Fact]
    public void Table_4_gives_the_ranks_of_Table_5()
    {
        // Rounding makes methods 3 and 6 tie on MAPE, so method 6 has 2 there where the paper prints 3.
        double[][] expected =
        [
            [6, 6, 6, 6, 5, 6],
            [5, 5, 5, 5, 2, 3],
            [2, 3, 2, 4, 3, 4],
            [1, 1, 1, 2, 1, 1],
            [4, 4, 4, 3, 6, 4],
            [3, 2, 2, 1, 3, 1],
        ];
        var ranking = new ConsensusRanking(Errors(["MAE", "RMSE", "MAPE", "sMAPE", "MdAPE", "MdsAPE"], Table4));
        var ranks = ByMethod(ranking.At(ranking.TopLevel));
        Assert.Equal(expected, ranks.Select(rank => rank.Parts.Values.ToArray()));
        Assert.Equal([5.83, 4.17, 3, 1.17, 4.17, 2], ranks.Select(rank => Math.Round(rank.Mean, 2)));
        Assert.Equal([6.0, 5, 3, 1, 4, 2], ranks.Select(rank => rank.Median));
    }

    [Fact]
    public void Table_6_gives_its_averages_and_the_true_medians()
    {
        var ranks = ByMethod(new ConsensusRanking(Ranks(Table6, part => new("1", "", part))).OverFeatures);
        Assert.Equal([4.69, 3.81, 3.17, 2.23, 3.56, 2.67], ranks.Select(rank => Math.Round(rank.Mean, 2)));
        Assert.Equal([5.75, 4.415, 3.085, 1.17, 4.085, 2.085], ranks.Select(rank => Math.Round(rank.Median, 3)));
    }

    [Fact]
    public void Table_7_gives_its_averages() =>
        Assert.Equal(
            [3.84, 3.50, 2.64, 2.62, 2.58, 2.72],
            ByMethod(new ConsensusRanking(Ranks(Table7, part => new(part, "", ""))).OverRegions)
                .Select(rank => Math.Round(rank.Mean, 2))
        );

    [Fact]
    public void Features_count_by_their_weights()
    {
        var ranks = Ranks(
            [
                [1, 2, 2],
                [2, 1, 1],
            ],
            part => new("1", "", part)
        );
        var weighted = new ConsensusRanking(ranks, new Dictionary<string, double> { ["0"] = 3, ["2"] = 0 });
        Assert.Equal([1.25, 1.75], ByMethod(weighted.OverRegions).Select(rank => rank.Mean));
        Assert.Throws<InputException>(() =>
            new ConsensusRanking(ranks, new Dictionary<string, double> { ["peak"] = 1 })
        );
    }

    [Fact]
    public void Each_measure_ranks_in_its_own_direction_and_a_missing_value_gets_no_rank()
    {
        var ranks = ByMethod(
            new ConsensusRanking(
                Errors(
                    ["pb", "me", "mape"],
                    [
                        [0.9, -5, double.PositiveInfinity],
                        [0.2, 1, 3],
                        [0.5, 2, double.NaN],
                    ]
                )
            ).OverMeasures
        );
        Assert.Equal(
            [
                [1.0, 3, 2],
                [3, 1, 1],
                [2, 2],
            ],
            ranks.Select(rank => rank.Parts.Values.ToArray())
        );
    }

    [Fact]
    public void The_horizon_ranking_follows_the_lead_from_one_method_to_the_other()
    {
        var seasons = Curve.Seasons(
            Curve.Of(10, 20, 50),
            [
                .. Curve.Rows("a", 1, 20, 45),
                .. Curve.Rows("b", 1, 20, 30),
                .. Curve.Rows("a", 2, 70),
                .. Curve.Rows("b", 2, 52),
            ]
        );
        var options = new ComparisonOptions
        {
            Features = ["peak_value"],
            Measures = ErrorMeasures.Horizon,
            ByOrigin = true,
        };
        var ranks = new ConsensusRanking(CurveErrors.Of(seasons, options, new Workers(1), SilentLog.Instance))
            .OverMeasures
            .Ranks;
        Assert.Equal(
            [(Curve.Week(1), "a"), (Curve.Week(2), "b")],
            ranks.Where(rank => rank.Mean == 1).Select(rank => (rank.Scope.Origin.Value, rank.Model))
        );
    }

    private static List<ConsensusRank> ByMethod(Consensus consensus) =>
        [.. consensus.Ranks.OrderBy(rank => rank.Model, StringComparer.Ordinal)];

    private static ErrorTable Errors(string[] measures, double[][] rows) =>
        new(measures, [.. rows.Select((values, method) => new ErrorRow(new("", "", ""), $"M{method}", values))]);

    private static ErrorTable Ranks(double[][] rows, Func<string, ComparisonScope> scopeOf) =>
        new(
            ["rank"],
            [
                .. rows.SelectMany(
                    (ranks, method) =>
                        ranks.Select((rank, part) => new ErrorRow(scopeOf(part.Text()), $"M{method}", [rank]))
                ),
            ]
        )
        {
            HoldsRanks = true,
        };
}
