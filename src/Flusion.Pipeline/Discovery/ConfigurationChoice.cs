using Flusion.IO.Surveillance;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Discovery;

/// <summary>
/// The configuration of a run: the user's, else the preset of the folder's hub, else the hub's rules.
/// </summary>
/// <param name="Source">The configuration.</param>
/// <param name="Explanation">What to tell a user who named none and does not get the default.</param>
internal sealed record ConfigurationChoice(ConfigurationSource Source, string? Explanation = null)
{
    private const string ItalianDataFolder = "sorveglianza";
    private const string ItalianPreset = "influcast";

    /// <param name="named">The file or preset that the user named, if any.</param>
    /// <param name="folders">Where the data and the hub's rules are.</param>
    public static ConfigurationChoice Of(string? named, HubFolders folders)
    {
        if (named is not null)
        {
            return new ConfigurationChoice(new ConfigurationSource(named));
        }

        if (!folders.HasRules)
        {
            var isItalian = Directory.Exists(Path.Combine(folders.Data, ItalianDataFolder));
            return OfPreset(isItalian ? ItalianPreset : Presets.Default, folders.Data);
        }

        var hub = new HubDescription(folders.Rules);
        foreach (var preset in Presets.Names.Prepend(Presets.Default).Distinct())
        {
            var options = PipelineConfiguration.Load(preset).Options;
            if (IsPresetOf(hub, options))
            {
                return OfPreset(preset, folders.Hub);
            }
        }

        var written = new HubConfigurationText(hub, folders.Data);
        return new ConfigurationChoice(
            new ConfigurationSource($"the rules in {folders.Hub}", written.Yaml()),
            written.Summary()
        );
    }

    private static ConfigurationChoice OfPreset(string preset, string folder)
    {
        var explanation =
            preset == Presets.Default
                ? null
                : $"Using the preset {preset}, which suits the hub in {folder}. \"flusion config {preset}\" prints it.";
        return new ConfigurationChoice(new ConfigurationSource(preset), explanation);
    }

    /// <summary>
    /// Hubs borrow each other's names for targets, so a preset must also fit most of the other targets, the calendar
    /// and the country.
    /// </summary>
    private static bool IsPresetOf(HubDescription hub, PipelineOptions preset)
    {
        var known = hub.Targets.Count(target => preset.Targets.ContainsKey(target.Name));
        var calendar = preset.Hub.Calendar;
        return preset.Hub.Layout == SubmissionLayout.Hubverse
            && known > 0
            && 2 * known >= hub.Targets.Count
            && hub.DayOfRounds == calendar.DayOfRounds
            && hub.LastDayOfWeek == calendar.Weeks.LastDayOfWeek
            && (preset.Data.Geography != BuiltInGeography.Us || hub.IsAboutUnitedStates);
    }
}
