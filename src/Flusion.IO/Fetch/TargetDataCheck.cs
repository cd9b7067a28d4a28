using Flusion.IO.Surveillance;

namespace Flusion.IO.Fetch;

/// <summary>Reads a draft of target data as a forecast would read it from the data folder.</summary>
internal sealed class TargetDataCheck(
    DataOptions data,
    IReadOnlyDictionary<string, SourceOptions> signals,
    EpiCalendar calendar
)
{
    /// <summary>
    /// The newest release of the first signal that names the file must be sound. A forecast can do without the others.
    /// </summary>
    /// <param name="draft">The downloaded file.</param>
    /// <param name="path">Where it belongs, below the data folder.</param>
    /// <exception cref="InputException">It is not.</exception>
    public void Require(string draft, string path)
    {
        var (name, source) = signals.FirstOrDefault(signal =>
            new PathPatterns(signal.Value.Files, [path]).Matches(path)
        );
        if (name is null)
        {
            return;
        }

        var alone = new Dictionary<string, SourceOptions> { [name] = source };
        var withoutTables = data with { Locations = null, Skip = [] };
        var read = DataFolder.Read(draft, withoutTables, alone, calendar, new Workers(1), mainSignal: name);
        read.Signals[0].RequireNewestIsSound();
    }
}
