namespace Flusion.Cli.Options;

/// <summary>A season as the value of an option.</summary>
internal static class SeasonArgument
{
    public static Season Parse(string text, string option)
    {
        if (!Season.TryParse(text, out var season))
        {
            throw new InputException($"\"{text}\" is not a valid {option}.", "Write it as 2013/14.");
        }

        return season;
    }
}
