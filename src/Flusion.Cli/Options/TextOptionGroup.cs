using System.CommandLine;
using Flusion.IO.Text;

namespace Flusion.Cli.Options;

/// <summary>The options that settle ambiguous tables, the same in every command that reads one.</summary>
internal sealed class TextOptionGroup
{
    private readonly Option<DateOrder?> dateOrder = Choices.Optional<DateOrder>(
        "--date-order",
        "How to read 01/02/2024 in a file where no other date shows the order."
    );

    private readonly Option<DecimalMark?> decimalMark = Choices.Optional<DecimalMark>(
        "--decimal-mark",
        "How to read 1,234 or 1.234 in a file where no other number shows the decimal mark."
    );

    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "The code page of files that are not Unicode; windows-1252 if left out.",
        HelpName = "NAME",
    };

    private readonly Option<string> sheet = new("--sheet")
    {
        Description = "The sheet to read in a workbook that has several.",
        HelpName = "NAME",
    };

    public IEnumerable<Option> All => [dateOrder, decimalMark, encoding, sheet];

    public TextOptions Read(ParseResult arguments)
    {
        var options = new TextOptions
        {
            DateOrder = arguments.GetValue(dateOrder),
            DecimalMark = arguments.GetValue(decimalMark),
            Encoding = arguments.GetValue(encoding),
            Sheet = arguments.GetValue(sheet),
        };
        if (options.Check().FirstOrDefault() is { } broken)
        {
            throw new InputException($"--encoding: {broken.Problem}", broken.WayOut);
        }

        return options;
    }
}
