namespace Flusion.Reports;

/// <summary>Something that the reader should look at before acting on a forecast.</summary>
/// <param name="Text">What is wrong, and what the forecast did about it.</param>
internal sealed record Concern(string Text)
{
    /// <summary>The places that it is about. Their names come before the text, and lead to their charts.</summary>
    public IReadOnlyList<Location> Places { get; init; } = [];

    /// <summary>What to write in the configuration or on the command line. The page folds it away.</summary>
    public string? Advice { get; init; }

    /// <summary>The advice of those that have any, each after the names of its places.</summary>
    public static IReadOnlyList<string> AdviceOf(IEnumerable<Concern> concerns) =>
        [.. concerns.Where(concern => concern.Advice is not null).Select(NamedAdvice).Distinct()];

    /// <summary>From a warning for the terminal, whose lines after the first are advice.</summary>
    public static Concern OfWarning(string warning)
    {
        var lines = warning.Split('\n', 2, StringSplitOptions.TrimEntries);
        return new Concern(lines[0]) { Advice = lines.ElementAtOrDefault(1) };
    }

    private static string NamedAdvice(Concern concern)
    {
        var names = concern.Places.Select(place => place.Name);
        return concern.Places.Count > 0 ? $"{Wording.List(names, most: 3)}: {concern.Advice}" : $"{concern.Advice}";
    }
}
