using CsCheck;

namespace Flusion.Features.Tests;

/// <summary>The rule for every type of feature, present and future: a column never reads past its own week.</summary>
public class IFeatureTests
{
    private const int Weeks = 130;
    private const string MainSignal = "main";

    private static readonly Round Round = Make.WeeklyRound("2024-02-03");
    private static readonly DateOnly FirstWeek = Round.Cutoff.AddDays(-7 * (Weeks - 1));
    private static readonly Location[] Places =
    [
        new(new("N"), "Nation") { Scale = SpatialScale.Nation, Population = 9e6 },
        new(new("R"), "Region") { Scale = SpatialScale.Region, Population = 5e6 },
        new(new("A"), "A") { Region = new("R"), Population = 2e6 },
        new(new("B"), "B") { Region = new("R"), Population = 3e6 },
    ];

    public static TheoryData<string> TypeNames => [.. RandomFeatures.Types.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(TypeNames))]
    public void Later_values_never_change_a_columns_earlier_ones(string typeName)
    {
        var type = RandomFeatures.Types.Single(each => each.Name == typeName);
        var numbersCompared = 0;

        void Check(int seed, int lastShared)
        {
            var feature = new RandomFeatures(new Random(seed)).Of(type);
            var original = Cells(feature, Inputs(seed, lastShared, Future.Original), lastShared);
            Assert.Equal(original, Cells(feature, Inputs(seed, lastShared, Future.Changed), lastShared));
            Assert.Equal(original, Cells(feature, Inputs(seed, lastShared, Future.Absent), lastShared));
            numbersCompared += original.Count(double.IsFinite);
        }

        Gen.Select(Gen.Int[0, 1_000_000], Gen.Int[3, Weeks - 2]).ForAll(Check, count: 25);
        Assert.True(numbersCompared > 100, $"Only {numbersCompared} cells had a value.");
    }

    [Fact]
    public void A_column_that_reads_the_next_week_is_caught() =>
        Assert.NotEqual(
            Cells(new NextValue(), Inputs(1, 50, Future.Original), 50),
            Cells(new NextValue(), Inputs(1, 50, Future.Changed), 50)
        );

    /// <summary>Every column of every series in the weeks up to <paramref name="last"/>, for two steps ahead.</summary>
    private static double[] Cells(IFeature feature, FeatureInputs inputs, int last) =>
        [
            .. from column in feature.Columns(inputs)
            from series in inputs.Series
            let valueAt = column.For(series)
            from week in Enumerable.Range(0, last + 1)
            where !double.IsNaN(series.Values[week])
            from step in Enumerable.Range(1, 2)
            select valueAt(week, step),
        ];

    /// <summary>
    /// Two signals in four places, with gaps. The standardisation is held fixed: it is fitted to a round's snapshot,
    /// and is no part of a feature.
    /// </summary>
    private static FeatureInputs Inputs(int seed, int lastShared, Future future)
    {
        var signals = new List<Signal>();
        var standardised = new Dictionary<string, StandardisedSignal>();
        var seeds = new Random(seed);
        foreach (var name in new[] { MainSignal, RandomFeatures.OtherSignal })
        {
            var series = Places.ToDictionary(
                place => place.Code,
                place => new StandardisedSeries(
                    name,
                    place,
                    Values(seeds.Next(), lastShared, future),
                    new Standardisation(1, 0, 1, 1)
                )
            );
            standardised[name] = new StandardisedSignal(name, series);
            signals.Add(
                new Signal(name, SignalUnit.Rate, series.ToDictionary(each => each.Key, each => each.Value.Values))
            );
        }

        var snapshot = new Snapshot(Round, EpiCalendar.Mmwr, new Geography(Places), signals);
        return new FeatureInputs(snapshot, [.. standardised[MainSignal].Series.Values], name => standardised[name]);
    }

    private static TimeSeries Values(int seed, int lastShared, Future future)
    {
        var random = new Random(seed);
        var values = new double[future == Future.Absent ? lastShared + 1 : Weeks];
        for (var week = 0; week < values.Length; week++)
        {
            if (week == lastShared + 1 && future == Future.Changed)
            {
                random = new Random(~seed + 7);
            }

            var mayBeGap = week != lastShared && week != Weeks - 1;
            var isGap = random.Next(25) == 0 && mayBeGap;
            var height = week > lastShared && future == Future.Changed ? 10 : 1;
            values[week] = isGap ? double.NaN : height * random.NextDouble();
        }

        return new TimeSeries(FirstWeek, 7, values);
    }

    private enum Future
    {
        Original,
        Changed,
        Absent,
    }

    private sealed class NextValue : IFeature
    {
        public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
            [new("next", series => (week, _) => series.Values[week + 1])];
    }
}
