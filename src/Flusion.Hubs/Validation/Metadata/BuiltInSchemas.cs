using System.Text.Json;
using Flusion.IO.Text;

namespace Flusion.Hubs.Validation;

/// <summary>The keys of a metadata file, where no hub's schema gives them.</summary>
internal static class BuiltInSchemas
{
    /// <summary>What FluSight asks for, as most hubs do.</summary>
    public static JsonPart FluSight { get; } =
        Parse(
            """
            {
              "required": [
                "team_name", "team_abbr", "model_name", "model_abbr", "model_contributors", "website_url", "license",
                "designated_model", "data_inputs", "methods", "methods_long", "ensemble_of_models",
                "ensemble_of_hub_models"
              ],
              "properties": {
                "model_contributors": {"items": {"required": ["name", "affiliation", "email"]}},
                "designated_model": {"type": "boolean"},
                "backfill_adjustment": {"type": "string"}
              }
            }
            """
        );

    /// <summary>Italy's hub keeps no metadata files, and asks for these answers by e-mail when a team joins.</summary>
    public static JsonPart Influcast { get; } =
        Parse(
            """
            {
              "type": "object",
              "required": [
                "team_abbr", "team_description", "team_description_it", "model_abbr", "model_name", "methods_long",
                "methods_long_it", "github_users"
              ],
              "properties": {
                "team_abbr": {"type": "string", "pattern": "^[A-Za-z0-9_]+$", "maxLength": 16},
                "team_description": {"type": "string", "description": "Your team and its organisation, in English."},
                "team_description_it": {"type": "string", "description": "The same in Italian."},
                "model_abbr": {"type": "string", "pattern": "^[A-Za-z0-9_]+$", "maxLength": 16},
                "model_name": {"type": "string"},
                "methods_long": {"type": "string"},
                "methods_long_it": {"type": "string", "description": "methods_long in Italian."},
                "github_users": {"type": "string", "description": "The accounts that will send the forecasts."},
                "methods": {"type": "string"},
                "data_inputs": {"type": "string"},
                "backfill_adjustment": {"type": "string"}
              }
            }
            """
        );

    private static JsonPart Parse(string json) =>
        new(JsonSerializer.Deserialize<JsonElement>(json), "the built-in schema", "");
}
