using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Submitting;

/// <summary>What a hub takes in one round.</summary>
internal sealed record HubRound(SubmissionHub Hub, RoundDefinition Rules, Round Round)
{
    /// <summary>The last day on which the hub takes files.</summary>
    public DateOnly? DueDate => Rules.Window.DaysOf(Rules, Round.HubDate.Iso())?.Last;

    public HubTarget? Find(string target, OutputType type) =>
        Rules.Find(Round.HubDate.Iso(), target, type) is var (task, output)
            ? new HubTarget(task, output, Round, new TaskIdNames(Hub.Configuration, Rules))
            : null;

    public bool TakesOnlySamples(string target) =>
        Find(target, OutputType.Quantile) is null && Find(target, OutputType.Sample) is not null;

    /// <summary>
    /// Writes the hub's columns in its types, and in the preferred format unless the round refuses that.
    /// </summary>
    public HubverseWriter Writer(HubFileFormat preferred)
    {
        var accepted = Enum.GetValues<HubFileFormat>()
            .Prepend(preferred)
            .Where(format => Rules.FileFormats.Contains($"{format}".ToLowerInvariant()));
        return new HubverseWriter(accepted.FirstOrDefault(preferred))
        {
            Columns = HubColumn.Of(Hub.Configuration, Rules),
        };
    }
}

/// <summary>
/// What a hub takes of one target in one output type. A task id that the hub lacks rules nothing out.
/// </summary>
internal sealed record HubTarget(ModelTask Task, OutputRule Output, Round Round, TaskIdNames Names)
{
    public QuantileLevelSet Levels =>
        new(Output.Ids.All.Select(id => ColumnTypes.TryNumber(id, out var level) ? level : double.NaN));

    /// <summary>The horizons that every submission needs, whether the hub lists them as horizons or as dates.</summary>
    public IEnumerable<int> RequiredHorizons => HorizonsIn(values => values.Required);

    /// <summary>The furthest horizon that the hub takes; null if it lists neither horizons nor dates.</summary>
    public int? LastHorizon => HorizonsIn(values => values.All).Max(horizon => (int?)horizon);

    /// <summary>The number of samples that the hub allows and is nearest to the one wanted.</summary>
    public int SampleCount(int wanted) =>
        Output.Samples is { } rule ? Math.Clamp(wanted, rule.Fewest, rule.Most) : Math.Max(1, Output.Ids.All.Count);

    /// <summary>Whether one sample must cover all values of a task id.</summary>
    public bool IsJointOver(string taskId) =>
        Output.Samples?.CompoundTaskIds?.Contains(taskId) == false && Task[taskId].All.Count > 1;

    public bool Takes(LocationCode place) => Takes(Names.Place, place.Value);

    public bool Takes(int horizon) =>
        Takes(Names.Horizon, horizon.Text()) && Takes(Names.TargetDate, Round.EndDate(horizon).Iso());

    private IEnumerable<int> HorizonsIn(Func<AllowedValues, IReadOnlyList<string>> listed)
    {
        var horizons = listed(Task[Names.Horizon])
            .Select(PlainText.NumberOf)
            .Where(double.IsInteger)
            .Select(number => (int)number);
        var ofDates = listed(Task[Names.TargetDate])
            .Select(cell => PlainText.TryDate(cell, out var date) ? Round.HorizonOf(date) : (int?)null);
        return horizons.Union(ofDates.OfType<int>()).Where(Takes);
    }

    private bool Takes(string column, string cell) => Task[column].IsEmpty || Task[column].Allows(cell);
}
