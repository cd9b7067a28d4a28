using Flusion.IO.UserTables;

namespace Flusion.Pipeline.Tables;

/// <summary>What a user wants of a table.</summary>
internal sealed record TableRequest
{
    /// <summary>What the user has settled about reading it.</summary>
    public TableShape Shape { get; init; } = new();

    /// <summary>If given, nothing that became known after this day is read.</summary>
    public DateOnly? AsOf { get; init; }

    public int Steps { get; init; } = TableRun.UsualSteps;

    public Questions Questions { get; init; } = new();

    /// <summary>Whether to work out the track record and make the report.</summary>
    public bool WithReport { get; init; } = true;

    /// <summary>The language of the report, and how it names settings.</summary>
    public MessageWriter Writer { get; init; } = MessageWriter.English;

    /// <summary>What the run's record says was asked, beyond the configuration and the reading.</summary>
    public IEnumerable<Setting> Settings
    {
        get
        {
            yield return new Setting("steps", Steps.Text());
            foreach (var question in Questions.Settings)
            {
                yield return question;
            }

            if (AsOf is { } day)
            {
                yield return new Setting("as_of", day.Iso());
            }
        }
    }
}
