namespace Flusion.Core;

/// <summary>One answer to a question, or one alternative to a decision.</summary>
/// <param name="Meaning">What it means, as a clause such as "the values are running totals".</param>
/// <param name="Settings">What to set in order to choose it.</param>
internal sealed record Choice(Message Meaning, params IReadOnlyList<Setting> Settings);
