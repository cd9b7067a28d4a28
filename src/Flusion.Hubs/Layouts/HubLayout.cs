using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// A way in which hubs name, arrange and spell their forecast files. A file's columns tell which it has.
/// </summary>
internal abstract class HubLayout
{
    public static HubLayout Hubverse { get; } = new HubverseLayout(HubCalendar.FluSight, UnitedStates.Geography);

    public static HubLayout Influcast { get; } = new InflucastLayout(hasTargetColumn: false);

    public static HubLayout FluSight2022 { get; } = new FluSight2022Layout();

    public static HubLayout IliBins { get; } = new IliBinLayout();

    public static IReadOnlyList<HubLayout> All { get; } = [Hubverse, Influcast, FluSight2022, IliBins];

    /// <summary>As <c>convert --layout</c> takes it.</summary>
    public abstract string Name { get; }

    public abstract HubCalendar Calendar { get; }

    /// <summary>The folder of the models' folders, below the hub.</summary>
    public abstract string OutputFolder { get; }

    /// <summary>The places that such hubs usually have, by which other spellings are recognised.</summary>
    public abstract Geography Geography { get; }

    public abstract HubWriter Writer { get; }

    /// <summary>The columns that mark a file of this layout.</summary>
    public abstract IReadOnlyList<string> Columns { get; }

    /// <exception cref="InputException">The table has the columns of no layout.</exception>
    public static HubLayout Of(ForecastTable table)
    {
        var (nearest, missing) = All.Select(layout =>
                (Layout: layout, Missing: layout.Columns.Where(name => table.Find(name) is null).ToList())
            )
            .MinBy(each => (double)each.Missing.Count / each.Layout.Columns.Count);
        if (missing.Count != 0)
        {
            throw new InputException(
                new SourceLine(table.Path),
                $"it is no forecast file: it has no column {Wording.List(missing.Select(name => $"\"{name}\""))}.",
                $"The {nearest.Name} layout needs {Wording.List(nearest.Columns)}; "
                    + $"the file has {Wording.List(table.Columns.Select(column => column.Name))}."
            );
        }

        return nearest;
    }

    /// <summary>Every forecast in a table.</summary>
    /// <exception cref="InputException">A cell is wrong, or two rows contradict each other.</exception>
    public IReadOnlyList<Forecast> Read(ForecastTable table) =>
        [
            .. new ForecastAssembler(table, RowsOf(table, configuration: null))
                .Assemble("", (_, _, _) => true)
                .SelectMany(model => model.Forecasts),
        ];

    public abstract ForecastRows RowsOf(ForecastTable table, HubConfiguration? configuration);

    /// <summary>The variant of this layout that a file has.</summary>
    public virtual HubLayout FittedTo(ForecastTable table) => this;

    /// <summary>Reads a date, or a round's name such as 2023_46, which stands for its reference date.</summary>
    public virtual DateOnly ParseDate(string text, string option) => Calendar.ParseDate(text, option);

    /// <summary>The forecast as this layout would state it; null if it cannot hold it.</summary>
    public abstract Forecast? Adapt(Forecast forecast);
}
