using System.Globalization;

namespace Flusion.Cli.Options;

/// <summary>A number that is a fraction, or only part of an option's value.</summary>
internal static class NumberArgument
{
    public static double Parse(string text, string option, double least, double most, bool whole = false)
    {
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number >= least
            && number <= most
            && (!whole || double.IsInteger(number))
        )
        {
            return number;
        }

        throw new InputException(
            $"\"{text}\" is not a valid {option}.",
            $"Give a {(whole ? "whole " : "")}number from {least.Text()} to {most.Text()}."
        );
    }
}
