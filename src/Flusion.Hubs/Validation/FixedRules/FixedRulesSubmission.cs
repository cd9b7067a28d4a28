using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>
/// A file for a hub outside the hubverse. Such a hub has no configuration, so a subclass holds its rules.
/// </summary>
internal abstract class FixedRulesSubmission(string path) : SubmittedFile(path)
{
    private static readonly string[] StandardLevels = [.. QuantileLevelSet.Standard.Select(level => level.ToString())];

    private readonly Dictionary<string, string> canonicalIds = [];

    /// <summary>Whether the file's name has the layout's form.</summary>
    public abstract bool HasValidName { get; }

    public abstract string ExampleName { get; }

    /// <summary>Checks that only this layout has.</summary>
    public virtual IEnumerable<ICheck<FixedRulesSubmission>> OwnChecks => [];

    /// <summary>Whether the hub turns a file away for a missing level or bin.</summary>
    public virtual bool EnforcesCompleteness => true;

    /// <summary>These hubs compare ids as numbers, so 0.010 is 0.01.</summary>
    public override string? IdOf(int row) =>
        Ids[row] is not { } cell ? null
        : canonicalIds.TryGetValue(cell, out var id) ? id
        : canonicalIds[cell] = ColumnTypes.TryNumber(cell, out var number) ? Math.Round(number, 7).Text() : cell;

    public override double PositionOf(RowGroup group, int row) =>
        ColumnTypes.TryNumber(Ids[row], out var number) ? number : double.NaN;

    /// <summary>The type that a column's cells must fit.</summary>
    public abstract ColumnType TypeOfColumn(string column);

    /// <summary>Cells that the layout does not allow.</summary>
    public abstract IEnumerable<Finding> InvalidCells();

    /// <summary>The levels or bins that a group must have.</summary>
    public virtual IEnumerable<string> RequiredIds(RowGroup group) =>
        TypeOf(group) == OutputType.Quantile ? StandardLevels : [];

    public abstract ValueRange? RangeOf(RowGroup group);

    protected IEnumerable<Finding> OneOf(string column, params IReadOnlyList<string> allowed) =>
        Cells(column, cell =>
            allowed.Contains(cell, HeaderComparer) ? null : ("is not allowed", CellAdvice.For(cell, allowed))
        );

    /// <summary>
    /// A finding for each distinct id among the rows of one output type that <paramref name="isAllowed"/> refuses.
    /// </summary>
    protected IEnumerable<Finding> IdsOf(OutputType type, Func<RowGroup, string?, bool> isAllowed, string fix) =>
        Groups
            .Where(group => TypeOf(group) == type)
            .SelectMany(group => group.Rows.Where(row => !isAllowed(group, IdOf(row))))
            .GroupBy(row => Ids[row])
            .Select(rows => At(rows, $"{Quote(rows.Key)} in column \"{OutputColumns.Id}\" is not allowed.", fix));
}
