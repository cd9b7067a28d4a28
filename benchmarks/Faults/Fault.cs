namespace Flusion.Benchmarks.Faults;

/// <summary>A way to spoil a place's newest values.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Factors">What the newest values are multiplied by, oldest first; NaN makes a gap.</param>
internal sealed record Fault(string Name, params double[] Factors)
{
    /// <summary>The faults, and after them true changes, which must not be flattened.</summary>
    public static IReadOnlyList<Fault> All { get; } =
    [
        new("Dip to a twentieth", 0.05),
        new("Dip to a fifth", 0.2),
        new("Dip for two weeks", 0.1, 0.1),
        new("Spike, tenfold", 10),
        new("Spike for two weeks", 10, 10),
        new("Low value after a gap", double.NaN, 0.05),
        new("Correct value after a dip", 0.05, 1),
        new("Zeros for three weeks", 0, 0, 0),
        new("Stuck for four weeks", 1, 1, 1, 1) { IsStuck = true },
        new("True surge: doubling", 2) { IsTrue = true },
        new("True surge: tripling", 3) { IsTrue = true },
        new("True surge: doubling three times", 2, 4, 8) { IsTrue = true },
    ];

    /// <summary>Whether the values repeat the one before them.</summary>
    public bool IsStuck { get; init; }

    public bool IsTrue { get; init; }

    /// <summary>How many values it spoils.</summary>
    public int Weeks => IsStuck ? Factors.Length : Factors.Count(factor => factor != 1);

    /// <summary>Spoils the values that a series has for the weeks up to one.</summary>
    public TimeSeries Spoil(TimeSeries series, DateOnly newest, SignalUnit unit)
    {
        var values = series.Values.ToArray();
        var first = series.IndexOf(newest) - Factors.Length + 1;
        for (var i = Math.Max(first, 1); i < values.Length && i < first + Factors.Length; i++)
        {
            var spoilt = IsStuck ? values[i - 1] : values[i] * Factors[i - first];
            values[i] = unit == SignalUnit.Count ? Math.Round(spoilt) : spoilt;
        }

        return new TimeSeries(series.Start, series.Step, values);
    }
}
