using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>
/// Reads the denominators and age groups that a table of observed curves has beside its dates, places and values. The
/// value of an ILINet table is its count of patients with the illness.
/// </summary>
internal static class ObservedCurveReader
{
    private const string IliNetCount = "ilitotal";

    private static readonly string[] ValueNames = [IliNetCount, .. ObservationColumns.Value, "mean"];
    private static readonly string[] WholePopulation = ["all", "overall", "total"];

    /// <summary>Whether a path is such a table. Several releases or targets in one file are read as a truth.</summary>
    public static bool Reads(string path, TextOptions options) =>
        CurveTable.HeaderOf(path, options, IsHeader) is { } header && !header.Has("as_of", "target", "output_type");

    /// <param name="path">The file.</param>
    /// <param name="options">What settles ambiguous cells.</param>
    /// <param name="codeOf">The code for a place as the file spells it.</param>
    /// <param name="calendar">The meaning of a numbered week; MMWR weeks if null.</param>
    /// <exception cref="InputException">A cell is wrong, or two rows contradict each other.</exception>
    public static IReadOnlyList<CurveObservation> Read(
        string path,
        TextOptions options,
        Func<string, LocationCode> codeOf,
        EpiCalendar? calendar = null
    )
    {
        using var rows = TableReader.Open(path, options, IsHeader);
        var header = rows.Header;
        var table = UndescribedFiles.Open(
            rows,
            header.Has(IliNetCount) ? EpiCalendar.Mmwr : calendar ?? EpiCalendar.Mmwr
        );
        var dates = new PlainDates(table);
        var places = new PlainPlaces(table);
        var value = header.Require(ValueNames);
        var details = new Details(rows);

        var read = new Dictionary<(LocationCode, string, DateOnly), CurveObservation>();
        while (rows.Read())
        {
            if (places.Current is not { } site)
            {
                continue;
            }

            var observed = table.Value(value);
            if (observed < 0)
            {
                throw rows.Fault(value, "is negative.", "Give 0 or more, or NA for a missing value.");
            }

            var row = details.AddTo(new CurveObservation(codeOf(site.Place.Value), dates.Current, observed));
            var key = (row.Location, row.AgeGroup, row.Date);
            if (!read.TryAdd(key, row) && read[key] != row with { Source = read[key].Source })
            {
                throw new InputException(
                    row.Source,
                    $"this row for {row.Location} on {row.Date.Iso()} differs from {read[key].Source}.",
                    "Keep one, or tell them apart with a column \"age_group\"."
                );
            }
        }

        dates.RefuseMonths();
        if (read.Values.All(row => double.IsNaN(row.Value)))
        {
            throw new InputException(
                new SourceLine(path),
                "the table has no value.",
                "Give rows of date, location and value below the header."
            );
        }

        return [.. read.Values];
    }

    private static bool IsHeader(TableHeader header)
    {
        var isPublishers = ISourceLayout.All.Any(layout => layout.Source is not null && layout.Matches(header));
        var hasValues = isPublishers ? header.Has(IliNetCount) : header.Has(ValueNames);
        return hasValues && header.Has(ObservationColumns.Place) && PlainDates.AreIn(header);
    }

    /// <summary>The optional columns of a table.</summary>
    private sealed class Details(TableReader rows)
    {
        private readonly int ageGroup = rows.Header.Find("age_group");
        private readonly int population = rows.Header.Find("population");
        private readonly int patients = rows.Header.Find("patients", "total_patients");
        private readonly int variance = rows.Header.Find("variance");
        private readonly int sampleSize = rows.Header.Find(CurveTable.SampleSizeNames);
        private readonly int contacts = rows.Header.Has("secondary_cases") ? rows.Header.Require("contacts") : -1;
        private readonly int secondary = rows.Header.Has("contacts") ? rows.Header.Require("secondary_cases") : -1;

        public CurveObservation AddTo(CurveObservation observed)
        {
            var group = rows.Text(ageGroup);
            var row = observed with
            {
                // A week in which nobody was seen was not reported.
                Value = rows.NotNegative(patients) == 0 ? double.NaN : observed.Value,
                Source = rows.Where,
                AgeGroup = WholePopulation.Contains(group, StringComparer.OrdinalIgnoreCase) ? "" : group,
                Patients = rows.NotNegative(patients),
                Population = rows.Count(population),
                Contacts = rows.Count(contacts),
                SecondaryCases = rows.Count(secondary),
                Variance = rows.NotNegative(variance),
                SampleSize = rows.SampleSize(sampleSize, variance),
            };
            if (row.SecondaryCases > row.Contacts)
            {
                throw rows.Fault(
                    secondary,
                    $"is more than the {row.Contacts.Text()} contacts.",
                    "Secondary cases are those of the contacts who fell ill."
                );
            }

            return row;
        }
    }
}
