using System.Runtime.InteropServices;
using Flusion.IO.Outbreaks;
using Flusion.IO.Runs;
using Flusion.Models.Research.Transfer;

namespace Flusion.Studies.Lab;

/// <summary>The outbreaks of one file.</summary>
/// <param name="File">Its name and checksum.</param>
/// <param name="Outbreaks">Its outbreaks.</param>
/// <param name="Population">The residents of each.</param>
internal sealed record OutbreakSet(InputFile File, IReadOnlyList<Outbreak> Outbreaks, int Population)
{
    /// <summary>The positions of the outbreaks that are trained on. The others are held out.</summary>
    public IReadOnlySet<int> Training { get; init; } = new HashSet<int>();

    /// <summary>
    /// A checksum of what models read. Unlike the file's, it is the same however the table was saved, and holds for a
    /// pipe.
    /// </summary>
    public string Digest { get; } = Checksum.OfText(Outbreaks.SelectMany(ContentOf));

    public IEnumerable<int> Positions => Enumerable.Range(0, Outbreaks.Count);

    /// <summary>The signals beside the patients that every outbreak has.</summary>
    public IReadOnlyList<string> Covariates { get; } = [.. CovariatesOf(Outbreaks)];

    public static OutbreakSet Read(string path, int population, string populationOption, LabOptions options)
    {
        var outbreaks = OutbreakFile.Read(path, options.Text);
        if (!outbreaks.Any(outbreak => options.OriginsOf(outbreak).Any()))
        {
            throw new InputException(
                new SourceLine(path),
                $"the first forecast needs {options.OriginDays + options.Horizons[^1]} days, "
                    + $"and the longest outbreak has {outbreaks.Max(outbreak => outbreak.Days)}.",
                "Give a longer series, or lower --every or --horizons."
            );
        }

        var overfull = outbreaks.FirstOrDefault(outbreak => outbreak.Hospitalised.Max() > population);
        if (overfull is not null)
        {
            throw new InputException(
                new SourceLine(path),
                $"outbreak {overfull.Name} has more patients than the population of {population.Text()}.",
                $"Give its size with {populationOption}."
            );
        }

        return new OutbreakSet(new InputFile(Path.GetFileName(path), Checksum.OfFile(path)), outbreaks, population);
    }

    /// <summary>The same outbreaks, with a random half to train on.</summary>
    public OutbreakSet Halved(Seed seed) =>
        this with
        {
            Training = Positions
                .OrderBy(position => seed.For(Outbreaks[position].Name).Value)
                .Take(Outbreaks.Count / 2)
                .ToHashSet(),
        };

    /// <summary>One series of some of the outbreaks, with each outbreak as a place.</summary>
    public Signal SignalOf(string name, SignalUnit unit, IEnumerable<int> positions, Func<Outbreak, double[]> valuesOf)
    {
        var series = positions.ToDictionary(OutbreakRounds.PlaceOf, position => new TimeSeries(
            OutbreakRounds.DayZero,
            1,
            valuesOf(Outbreaks[position])
        ));
        return new Signal(name, unit, series);
    }

    private static string[] ContentOf(Outbreak outbreak) =>
        [outbreak.Name, AsText(outbreak.Hospitalised), AsText(outbreak.Infectious), AsText(outbreak.Mobility)];

    private static string AsText(double[]? series) => Convert.ToBase64String(MemoryMarshal.AsBytes(series.AsSpan()));

    private static IEnumerable<string> CovariatesOf(IReadOnlyList<Outbreak> outbreaks)
    {
        if (outbreaks.All(outbreak => outbreak.Infectious is not null))
        {
            yield return DailyOutbreak.InfectiousSignal;
        }

        if (outbreaks.All(outbreak => outbreak.Mobility is not null))
        {
            yield return DailyOutbreak.MobilitySignal;
        }
    }
}
