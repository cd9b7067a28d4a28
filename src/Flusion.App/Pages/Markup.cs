namespace Flusion.App.Pages;

/// <summary>HTML that is safe to send. <see cref="Screen.Html"/> makes it, and encodes all text on the way.</summary>
internal readonly record struct Markup(string Html)
{
    public static Markup None { get; } = new("");

    /// <summary>An attribute without a value, such as <c>checked</c>, if a condition holds.</summary>
    public static Markup Flag(string attribute, bool isSet) => isSet ? new Markup($" {attribute}") : None;
}
