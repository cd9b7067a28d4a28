using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>
/// Reads observed curves with their denominators: a plain table of date, location and value, or ILINet's counts.
/// </summary>
internal static class ObservedCurveReader
{
    private const string IliNetCount = "ilitotal";

    private static readonly string[] DateNames = ["date", "target_end_date", "week_end", "week_ending_date"];
    private static readonly string[] ValueNames = ["value", "observation", "mean", IliNetCount];
    private static readonly HashSet<string> WholePopulation = new(
        ["all", "overall", "total"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>
    /// Whether a path is such a table. Several releases or targets in one file are left to the reader of a hub's truth.
    /// </summary>
    public static bool Reads(string path, TextOptions options) =>
        CurveTable.HeaderOf(path, options, IsHeader) is { } header && !header.Has("as_of", "target", "output_type");

    /// <param name="path">The file.</param>
    /// <param name="options">What settles ambiguous cells.</param>
    /// <param name="codeOf">The code for a place as the file spells it.</param>
    /// <exception cref="InputException">A cell is wrong, or two rows contradict each other.</exception>
    public static IReadOnlyList<CurveObservation> Read(
        string path,
        TextOptions options,
        Func<string, LocationCode> codeOf
    )
    {
        using var table = TableReader.Open(path, options, IsHeader);
        var header = table.Header;
        var (value, group, population) = (
            header.Require(ValueNames),
            header.Find("age_group"),
            header.Find("population")
        );
        var (patients, variance, size) = (
            header.Find("patients", "total_patients"),
            header.Find("variance"),
            header.Find(CurveTable.SampleSizeNames)
        );
        var (contacts, secondary) = header.Has("contacts", "secondary_cases")
            ? (header.Require("contacts"), header.Require("secondary_cases"))
            : (-1, -1);
        var (dateOfRow, placeOfRow) = (DateReader(table), PlaceReader(table, codeOf));
        var rows = new Dictionary<(LocationCode, string, DateOnly), CurveObservation>();
        while (table.Read())
        {
            // A week in which nobody was seen was not reported.
            var row = new CurveObservation(
                placeOfRow(),
                dateOfRow(),
                table.NotNegative(patients) == 0 ? double.NaN : table.NotNegative(value)
            )
            {
                Source = table.Where,
                AgeGroup = WholePopulation.Contains(table.Text(group)) ? "" : table.Text(group),
                Patients = table.NotNegative(patients),
                Population = table.Count(population),
                Contacts = table.Count(contacts),
                SecondaryCases = table.Count(secondary),
                Variance = table.NotNegative(variance),
                SampleSize = table.SampleSize(size, variance),
            };
            if (row.SecondaryCases > row.Contacts)
            {
                throw table.Fault(
                    secondary,
                    $"is more than the {row.Contacts.Text()} contacts.",
                    "Secondary cases are those of the contacts who fell ill."
                );
            }

            var key = (row.Location, row.AgeGroup, row.Date);
            if (!rows.TryAdd(key, row) && rows[key] != row with { Source = rows[key].Source })
            {
                throw new InputException(
                    row.Source,
                    $"this row for {row.Location} on {row.Date.Iso()} differs from {rows[key].Source}.",
                    "Keep one, or tell them apart with a column \"age_group\"."
                );
            }
        }

        return rows.Values.Any(row => !double.IsNaN(row.Value))
            ? [.. rows.Values]
            : throw new InputException(
                new SourceLine(path),
                "the table has no value.",
                "Give rows of date, location and value below the header."
            );
    }

    private static bool IsHeader(TableHeader header) =>
        header.Has(ValueNames)
        && header.Has(CurveTable.PlaceNames)
        && (header.Has(DateNames) || header.Has(IliNetCount));

    private static Func<DateOnly> DateReader(TableReader table)
    {
        if (table.Header.Find(DateNames) is >= 0 and var date)
        {
            return () => table.Date(date);
        }

        var (year, week) = (table.Header.Require("year"), table.Header.Require("week"));
        return () =>
            new EpiWeek(table.Integer(year), table.Integer(week)) is var named && EpiCalendar.Mmwr.Exists(named)
                ? EpiCalendar.Mmwr.WeekEnd(named)
                : throw table.Fault(
                    week,
                    $"is no week of {named.Year.Text()}.",
                    "Give MMWR weeks, and years with four digits."
                );
    }

    // FluView names the nation only as a type of region. A place stays one where a spreadsheet has turned 06 into 6.
    private static Func<LocationCode> PlaceReader(TableReader table, Func<string, LocationCode> codeOf)
    {
        var isNational = table.Memo(table.Header.Find("region_type"), text => CellText.Key(text) == "national");
        var name = CurveTable.Names(table, table.Header.Require(CurveTable.PlaceNames), "");
        var codes = new Dictionary<string, LocationCode>();
        return () =>
        {
            var spelling = isNational.Value ? UnitedStates.Nation.Value : name.Value;
            var key = Geography.KeyOf(spelling);
            return codes.TryGetValue(key, out var code) ? code : codes[key] = codeOf(spelling);
        };
    }
}
