using Flusion.Hubs.Rules;
using Flusion.IO.Text;

namespace Flusion.Hubs.Validation;

/// <summary>
/// The checks that a hub adds in <c>validations.yml</c>. The file names R functions and may hold R code; it is read as
/// data, and a check that would need any of it to be run is skipped.
/// </summary>
internal sealed class ExtraChecks(YamlMap? file)
{
    public static ExtraChecks Read(HubConfiguration hub)
    {
        var path = hub.ConfigFile("validations.yml");
        return (File.Exists(path) ? YamlFile.Read(path) : null) switch
        {
            null or { IsNull: true } => new ExtraChecks(null),
            YamlMap map => new ExtraChecks(map),
            var other => throw new InputException(
                other.Where,
                "the file must be a map, with the key \"default\".",
                "Take a fresh copy from the hub."
            ),
        };
    }

    /// <summary>A section named after the round replaces the default checks of the same names.</summary>
    public IEnumerable<ICheck<HubSubmission>> For(string? roundId) =>
        new[] { "default", roundId }
            .SelectMany(section =>
                EntriesOf(section, "validate_model_file").Concat(EntriesOf(section, "validate_model_data"))
            )
            .GroupBy(entry => entry.Key.Text, (_, entries) => entries.Last())
            .Where(entry => !entry.Value.IsNull)
            .Select(entry => Build(entry.Key.Text, entry.Value as YamlMap));

    private static ICheck<HubSubmission> Build(string name, YamlMap? entry)
    {
        var arguments = entry?["args"] as YamlMap;
        string? Text(string key) => (arguments?[key] as YamlScalar)?.Text;

        var function = (entry?["fn"] as YamlScalar)?.Text;
        var days = Text("timediff") is { } period ? RLiteral.Days(period) : 7;
        return ((entry?["pkg"] as YamlScalar)?.Text == "hubValidations" ? function : null) switch
        {
            "opt_check_tbl_horizon_timediff"
            or "opt_check_tbl_col_timediff"
                when (Text("t0_colname"), Text("t1_colname"), days) is ({ } start, { } end, { } step) => new Timediff(
                name,
                start,
                end,
                function == "opt_check_tbl_col_timediff" ? null : Text("horizon_colname") ?? "horizon",
                step
            ),
            "opt_check_tbl_counts_lt_popn" when RLiteral.Filter(arguments?["targets"]) is { } targets =>
                new CountsLtPopn(
                    name,
                    targets,
                    Text("popn_file_path") ?? HubPopulations.UsualFile,
                    Text("popn_col") ?? "population",
                    Text("location_col") ?? "location"
                ),
            _ => new NotRun(name, function),
        };
    }

    private IEnumerable<YamlEntry> EntriesOf(string? section, string caller) =>
        section is not null && file?[section] is YamlMap callers && callers[caller] is YamlMap checks
            ? checks.Entries
            : [];

    private sealed class NotRun(string name, string? function) : ICheck<HubSubmission>
    {
        public string Name => name;

        public bool Stops => false;

        public CheckResult Run(HubSubmission subject) =>
            new(
                name,
                Verdict.Skip,
                [$"The hub runs R code for this check ({function ?? "no function named"}), and Flusion never does."]
            );
    }
}
