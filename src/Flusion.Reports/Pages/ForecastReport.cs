namespace Flusion.Reports;

/// <summary>What the page of a forecast is made from, be it that of a user's table or of a hub's round.</summary>
/// <param name="Targets">The main one first.</param>
/// <param name="Models">
/// The forecasts of the round, first those of the model that the page is about. Without any, the page is that of a
/// backtest. In a table's task, the reference date is the end of the newest period that was known, and the horizon
/// is the number of periods after it. A forecast for a period that has a value is an estimate of its final value.
/// </param>
internal sealed record ForecastReport(IReadOnlyList<ReportedTarget> Targets, IReadOnlyList<ModelForecasts> Models)
{
    public required PageText Title { get; init; }

    public PageText? Subtitle { get; init; }

    public PageTerms Terms { get; init; } = PageTerms.OfTable(groupName: null);

    /// <summary>How far the data of a round reach. A table's forecast is dated by its newest period.</summary>
    public HubCalendar Calendar { get; init; } = new(EpiCalendar.Mmwr, CutoffWeeks: 0);

    /// <summary>Puts the categories of a hub's targets in rising order.</summary>
    public IComparer<string> CategoryOrder { get; init; } = StringComparer.Ordinal;

    /// <summary>What needs a look, worst first.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>What is good to know but needs no look, such as how a table was read.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>What each leading signal did, a sentence each.</summary>
    public IReadOnlyList<Message> Signals { get; init; } = [];

    /// <summary>The totals, chances and peaks of the main target.</summary>
    public Answers Answers { get; init; } = Answers.None;

    /// <summary>How the model did when it was replayed from earlier dates; null if that was not tried.</summary>
    public TrackRecord? Replayed { get; init; }

    public EarlierRuns Earlier { get; init; } = new([]);

    /// <summary>Views that only a hub's run has, such as what its trees lean on.</summary>
    public IReadOnlyList<ReportView> FurtherViews { get; init; } = [];

    public ReportedTarget Main => Targets[0];

    /// <summary>The places of all targets.</summary>
    public Geography Geography { get; } =
        new(Targets.SelectMany(target => target.Series).Select(series => series.Place));

    public IReadOnlyList<ReportedTarget> Targets { get; } = Targets;
}

/// <summary>A target, and the values of its signal as the forecast knew them.</summary>
/// <param name="Target">Its name in the tasks of its forecasts.</param>
/// <param name="Quantity">What its values measure.</param>
/// <param name="Series">Every series, with or without a forecast.</param>
internal sealed record ReportedTarget(string Target, Quantity Quantity, IReadOnlyList<ReportedSeries> Series)
{
    /// <summary>Its plain name, for menus.</summary>
    public string Title { get; init; } = Quantity.Name;

    /// <summary>The reported values that may be wrong.</summary>
    public ILookup<LocationCode, DoubtMark> Doubts { get; init; } = DoubtMark.None;

    /// <summary>Whether the name of its quantity says more than that these are values.</summary>
    public bool IsNamed => Quantity.Name.ToUpperInvariant() is not ("VALUE" or "VALUES" or "");
}

/// <summary>What earlier runs of the same table or hub left in the output folder.</summary>
/// <param name="Forecasts">The main target's quantiles, from one or more earlier reference dates.</param>
internal sealed record EarlierRuns(IReadOnlyList<Forecast> Forecasts)
{
    /// <summary>The values as the newest of those runs knew them; none if they are not at hand.</summary>
    public IReadOnlyList<ReportedSeries> Values { get; init; } = [];

    /// <summary>What the newest of those runs answered.</summary>
    public IReadOnlyList<EarlierAnswer> Answers { get; init; } = [];
}

/// <summary>What an earlier run answered for one series.</summary>
/// <param name="Series">The series.</param>
/// <param name="Chances">The chance of passing each threshold in any step, by the threshold's name.</param>
/// <param name="Peak">The median date of the peak; null if none was asked for or in sight.</param>
internal sealed record EarlierAnswer(LocationCode Series, IReadOnlyDictionary<string, double> Chances, DateOnly? Peak);
