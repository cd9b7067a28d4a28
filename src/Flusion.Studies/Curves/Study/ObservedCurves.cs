using Flusion.Hubs;
using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>Where the observed curves come from.</summary>
/// <param name="Path">A plain table, an ILINet table, or anything else that can be a hub's truth.</param>
/// <param name="Settings">Seasons and thresholds.</param>
/// <param name="Text">What settles ambiguous cells.</param>
internal sealed record ObservedCurves(string Path, CurveSettings Settings, TextOptions Text)
{
    /// <summary>A table of places, whose populations serve where the curves have none.</summary>
    public string? Populations { get; init; }

    /// <summary>Which of a truth's targets is meant, if it has several.</summary>
    public string? Target { get; init; }

    /// <summary>The usual names of the places, if they are all known.</summary>
    public static Geography NamesOf(IEnumerable<SeasonCurve> curves) =>
        new PlaceSpellings(HubLayout.Hubverse.Geography, curves.Select(curve => curve.Location)).Geography;

    /// <param name="log">Hears of files that were skipped.</param>
    /// <param name="places">
    /// The forecasts' codes for places; without them, each place keeps the file's spelling.
    /// </param>
    public IReadOnlyList<CurveObservation> ReadRows(IRunLog log, PlaceSpellings? places = null)
    {
        if (!System.IO.Path.Exists(Path))
        {
            throw new InputException(
                $"There is no file or folder \"{Path}\".",
                "Give a table with the columns date, location and value."
            );
        }

        places ??= new PlaceSpellings(new Geography([]), []);
        var rows = ObservedCurveReader.Reads(Path, Text)
            ? ObservedCurveReader.Read(Path, Text, places.Resolve, Settings.Calendar)
            : ReadTruth(places, log);
        if (Populations is null)
        {
            return rows;
        }

        var listed = new Geography(LocationsFile.Read(Populations, HubLayout.Hubverse.Geography, Text));
        return
        [
            .. rows.Select(row =>
                row is { AgeGroup: "", Population: double.NaN }
                    ? row with
                    {
                        Population = listed.Find(row.Location.Value)?.Population ?? double.NaN,
                    }
                    : row
            ),
        ];
    }

    /// <exception cref="InputException">The file is broken, or has no value in the chosen weeks.</exception>
    public IReadOnlyList<SeasonCurve> Read(IRunLog log, PlaceSpellings? places = null)
    {
        if (ObservedSeasons.Of(ReadRows(log, places), Settings) is [_, ..] curves)
        {
            return curves;
        }

        throw new InputException(
            new SourceLine(Path),
            "it has no value in the chosen seasons and weeks.",
            "Check --season and --season-weeks."
        );
    }

    private List<CurveObservation> ReadTruth(PlaceSpellings places, IRunLog log)
    {
        var truth = TruthReader.Read(Path, new TruthContext(Settings.Calendar, places, []) { Text = Text }, log);
        var targets = truth
            .Outcomes.Where(entry => entry.Key.TargetEndDate is not null && !double.IsNaN(entry.Value.Value))
            .Select(entry => entry.Key.Target)
            .OfType<string>()
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        if (Target is null ? targets.Count > 1 : targets.Count > 0 && !targets.Contains(Target))
        {
            throw new InputException(
                new SourceLine(Path),
                $"its targets are {Wording.List(targets.Select(target => $"\"{target}\""))}.",
                "Choose one of them with --target."
            );
        }

        return
        [
            .. from place in truth.SeriesOf(Target ?? targets.FirstOrDefault())
            from step in place.Value
            select new CurveObservation(place.Key, step.Date, step.Value) { Source = new SourceLine(Path) },
        ];
    }
}
