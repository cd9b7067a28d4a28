using System.ComponentModel;

namespace Flusion.Core;

/// <summary>Days from one date to another, both included. A missing end is open.</summary>
internal sealed record DateRange
{
    [Description("The first day; open if left out.")]
    public DateOnly? From { get; init; }

    [Description("The last day; open if left out.")]
    public DateOnly? To { get; init; }

    public bool Contains(DateOnly day) => (From is null || day >= From) && (To is null || day <= To);
}
