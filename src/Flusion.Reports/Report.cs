namespace Flusion.Reports;

/// <summary>Everything on one page. Its language is chosen when it is written.</summary>
/// <param name="Title">The page's heading.</param>
/// <param name="Views">
/// In the order in which they appear within their sections. Those with nothing to show are left out.
/// </param>
internal sealed record Report(PageText Title, IReadOnlyList<ReportView> Views)
{
    /// <summary>A line beneath the heading.</summary>
    public PageText? Subtitle { get; init; }

    /// <summary>A few short facts beside the heading, such as the number of rounds.</summary>
    public IReadOnlyList<(PageText Label, PageText Value)> Facts { get; init; } = [];

    /// <summary>What the reader must see before any chart.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>
    /// The first screen of a forecast's page. With it, the page prints as a brief: this and the foremost views.
    /// </summary>
    public Briefing? Briefing { get; init; }

    /// <summary>The forecasts and observations that the views of this week and the explorer share.</summary>
    public ForecastCollection? Forecasts { get; init; }
}
