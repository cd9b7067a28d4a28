namespace Flusion.Hubs;

/// <summary>
/// A team and a model as a hub spells them. Both become part of a path, so only what hubs allow gets this far.
/// </summary>
internal sealed record ModelName
{
    /// <summary>The team of whoever has not named one.</summary>
    public const string LocalTeam = "Local";

    private const int MaxLength = 100;

    /// <exception cref="InputException">A name holds anything but letters, digits and underscores.</exception>
    public ModelName(string team, string model) => (Team, Model) = (Checked(team, "team"), Checked(model, "model"));

    public string Team { get; }

    public string Model { get; }

    /// <summary>The hub's <c>model_id</c>, which also names the model's folder.</summary>
    public string Id => $"{Team}-{Model}";

    /// <summary>
    /// Reads <c>team-model</c>, or a model alone, which then belongs to <paramref name="fallbackTeam"/>.
    /// </summary>
    public static ModelName Parse(string text, string fallbackTeam = LocalTeam) =>
        text.Split('-', 2) is [var team, var model] ? new(team, model) : new(fallbackTeam, text);

    public override string ToString() => Id;

    private static string Checked(string name, string kind)
    {
        if (
            name.Length is > 0 and <= MaxLength
            && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
        )
        {
            return name;
        }

        throw new InputException(
            $"\"{name}\" is not a valid {kind} name.",
            $"Hubs allow the letters A to Z, digits and underscores; use from 1 to {MaxLength} of them."
        );
    }
}
