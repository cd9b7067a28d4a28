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

    public bool Takes(LocationCode place) => Takes(Names.Place, place.Value);

    public bool Takes(int horizon) =>
        Takes(Names.Horizon, horizon.Text()) && Takes(Names.TargetDate, Round.EndDate(horizon).Iso());

    private bool Takes(string column, string cell) => Task[column].IsEmpty || Task[column].Allows(cell);
}
