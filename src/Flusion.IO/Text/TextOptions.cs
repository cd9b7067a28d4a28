using System.ComponentModel;

namespace Flusion.IO.Text;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Settles what a table does not show by itself. A file that does show it needs none of these.</summary>
internal sealed record TextOptions : ICheckedOptions
{
    public static TextOptions Default { get; } = new();

    [Description("How to read a date such as 01/02/2024 in a file where no other date shows the order.")]
    public DateOrder? DateOrder { get; init; }

    [Description("The decimal mark of a number such as 1,234 or 1.234 in a file where no other number shows it.")]
    public DecimalMark? DecimalMark { get; init; }

    [Description("The code page of files that are not Unicode, such as windows-1250; windows-1252 if left out.")]
    public string? Encoding { get; init; }

    [Description("The sheet to read in each workbook that has several.")]
    public string? Sheet { get; init; }

    /// <summary>The answers to <see cref="UnclearDateOrder"/>.</summary>
    public static IReadOnlyList<Choice> DateOrders { get; } =
    [
        new(new Message("if-day-first"), new Setting("date_order", "day-first")),
        new(new Message("if-month-first"), new Setting("date_order", "month-first")),
    ];

    public static Message UnclearDateOrder(Message cell, DateOnly? dayFirst, DateOnly? monthFirst) =>
        new Message("unclear-date-order", ("cell", cell), ("day_first", dayFirst), ("month_first", monthFirst));

    /// <summary>The answers to a number such as 1,234, the likelier first.</summary>
    public static IReadOnlyList<Choice> DecimalMarks(DecimalMark likelier) =>
        [
            .. Enum.GetValues<DecimalMark>()
                .OrderBy(mark => mark != likelier)
                .Select(mark => new Choice(
                    new Message("if-decimal-mark", ("mark", mark)),
                    new Setting("decimal_mark", mark)
                )),
        ];

    /// <summary>These options, with those of <paramref name="fallback"/> where they say nothing.</summary>
    public TextOptions Over(TextOptions fallback) =>
        new()
        {
            DateOrder = DateOrder ?? fallback.DateOrder,
            DecimalMark = DecimalMark ?? fallback.DecimalMark,
            Encoding = Encoding ?? fallback.Encoding,
            Sheet = Sheet ?? fallback.Sheet,
        };

    public IEnumerable<OptionProblem> Check()
    {
        if (Encoding is not null && TextDecoder.FindEncoding(Encoding) is null)
        {
            yield return new OptionProblem(
                nameof(Encoding),
                $"\"{Encoding}\" is not a known encoding.",
                TextDecoder.EncodingAdvice
            );
        }
    }
}
