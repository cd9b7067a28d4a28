using Flusion.Hubs.Rules;
using Flusion.IO.Surveillance;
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
        var content = File.Exists(path) ? YamlFile.Read(path) : null;
        if (content is { IsNull: false } and not YamlMap)
        {
            throw new InputException(
                content.Where,
                "the file must be a map, with the key \"default\".",
                "Take a fresh copy from the hub."
            );
        }

        return new ExtraChecks(content as YamlMap);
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
        var function = TextOf(entry, "fn");
        var arguments = entry?["args"] as YamlMap;
        var isOfHubValidations = TextOf(entry, "pkg") == "hubValidations";
        ICheck<HubSubmission>? check = function switch
        {
            "opt_check_tbl_horizon_timediff" when isOfHubValidations => TimediffOf(
                name,
                arguments,
                TextOf(arguments, "horizon_colname") ?? "horizon"
            ),
            "opt_check_tbl_col_timediff" when isOfHubValidations => TimediffOf(name, arguments, horizonColumn: null),
            "opt_check_tbl_counts_lt_popn" when isOfHubValidations => BelowPopulation(name, arguments),

            // FluSight's own two functions, which are known by name.
            "cstm_check_tbl_value_max" => AtMost(name, arguments, "max_value", populations: null),
            "cstm_check_tbl_value_max_popn_frac" => AtMost(name, arguments, "popn_frac", PopulationsOf(arguments)),
            _ => null,
        };
        return check ?? new NotRun(name, function);
    }

    private static Timediff? TimediffOf(string name, YamlMap? arguments, string? horizonColumn)
    {
        var start = TextOf(arguments, "t0_colname");
        var end = TextOf(arguments, "t1_colname");
        var days = TextOf(arguments, "timediff") is { } period ? RLiteral.Days(period) : 7;
        return start is null || end is null || days is null
            ? null
            : new Timediff(name, start, end, horizonColumn, days.Value);
    }

    private static UpperBoundCheck? BelowPopulation(string name, YamlMap? arguments)
    {
        if (RLiteral.Filter(arguments?["targets"]) is not { } rows)
        {
            return null;
        }

        var bound = new UpperBound(rows, Limit: 1) { Populations = PopulationsOf(arguments), IsStrict = true };
        return new UpperBoundCheck(name, bound);
    }

    private static UpperBoundCheck? AtMost(
        string name,
        YamlMap? arguments,
        string limitKey,
        PopulationSource? populations
    )
    {
        var rows = RLiteral.Filter(arguments?["targets"]);
        var limit = RLiteral.Number(arguments?[limitKey]);
        var types = arguments?["output_types"] is { IsNull: false } listed ? RLiteral.Texts(listed) : ["quantile"];
        if (rows is null || limit is not >= 0 || types is null)
        {
            return null;
        }

        var bound = new UpperBound(rows, limit.Value) { OutputTypes = types, Populations = populations };
        return new UpperBoundCheck(name, bound);
    }

    private static PopulationSource PopulationsOf(YamlMap? arguments) =>
        new(
            TextOf(arguments, "popn_file_path") ?? HubPlaces.UsualFile,
            TextOf(arguments, "popn_col") ?? "population",
            TextOf(arguments, "location_col") ?? "location"
        );

    private static string? TextOf(YamlMap? map, string key) => (map?[key] as YamlScalar)?.Text;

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
            )
            {
                IsLeftToHub = true,
            };
    }
}
