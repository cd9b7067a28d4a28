using System.CommandLine;
using Flusion.IO.Text;

namespace Flusion.Cli;

/// <summary>The options that settle ambiguous tables, the same in every command that reads one.</summary>
internal sealed class TextFlags
{
    private readonly Option<string> dateOrder = new Option<string>("--date-order")
    {
        Description = "How to read 01/02/2024 in a file where no other date shows the order.",
    }.AcceptOnlyFromAmong("day-first", "month-first");

    private readonly Option<string> decimalMark = new Option<string>("--decimal-mark")
    {
        Description = "How to read 1,234 or 1.234 in a file where no other number shows the decimal mark.",
    }.AcceptOnlyFromAmong("point", "comma");

    private readonly Option<string> encoding =
        new("--encoding") { Description = "The code page of files that are not Unicode; windows-1252 if left out.", HelpName = "NAME" };

    private readonly Option<string> sheet = new("--sheet") { Description = "The sheet to read in a workbook that has several.", HelpName = "NAME" };

    public void AddTo(Command command)
    {
        command.Add(dateOrder);
        command.Add(decimalMark);
        command.Add(encoding);
        command.Add(sheet);
    }

    public TextOptions Read(ParseResult arguments)
    {
        var options = new TextOptions
        {
            DateOrder = arguments.GetValue(dateOrder) switch { null => null, "day-first" => DateOrder.DayFirst, _ => DateOrder.MonthFirst },
            DecimalMark = arguments.GetValue(decimalMark) switch { null => null, "point" => DecimalMark.Point, _ => DecimalMark.Comma },
            Encoding = arguments.GetValue(encoding),
            Sheet = arguments.GetValue(sheet),
        };
        return options.Check().FirstOrDefault() is { } broken ? throw new InputException($"--encoding: {broken.Problem}", broken.WayOut) : options;
    }
}
