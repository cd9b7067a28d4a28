namespace Flusion.Hubs.Validation;

/// <summary>The checks of hubs without a configuration, named as their counterparts in the hubverse are.</summary>
internal static class FixedRulesChecks
{
    public static IEnumerable<ICheck<FixedRulesSubmission>> For(FixedRulesSubmission file) =>
        [
            new FileExists(),
            new NameHasForm(),
            new FileRead(file.TypeOfColumn),
            new Colnames(),
            new CellsAllowed(),
            new RowsUnique(),
            new IdsComplete(),
            new ValueColValid<FixedRulesSubmission>((submission, group) => submission.RangeOf(group)),
            .. file.OwnChecks,
        ];

    private sealed class NameHasForm()
        : Check<FixedRulesSubmission>("file_name", "The name has the layout's form.", stops: true)
    {
        protected override IEnumerable<Finding> Inspect(FixedRulesSubmission file) =>
            file.HasValidName
                ? []
                : [new($"The file is named \"{file.FileName}\".", $"Name it as in {file.ExampleName}.")];
    }

    private sealed class CellsAllowed()
        : Check<FixedRulesSubmission>("valid_vals", "Every cell is one that the hub allows.", stops: true)
    {
        protected override IEnumerable<Finding> Inspect(FixedRulesSubmission file) => file.InvalidCells();
    }

    private sealed class IdsComplete()
        : Check<FixedRulesSubmission>("req_vals", "Every forecast has all its levels or bins.")
    {
        protected override IEnumerable<Finding> Inspect(FixedRulesSubmission file)
        {
            foreach (var group in file.Groups)
            {
                if (file.RequiredIds(group).Except(group.Rows.Select(file.IdOf)).ToList() is [_, ..] missing)
                {
                    var problem =
                        $"{file.Describe(group.Task)} lacks {file.OutputColumns.Id} {Wording.List(missing, 5)}.";
                    var finding = file.At(group.Rows, problem, "Add the rows, or leave the forecast out.");
                    yield return finding with
                    {
                        IsAdvice = !file.EnforcesCompleteness,
                    };
                }
            }
        }
    }
}

/// <summary>Compares the columns that name the round with the file's name.</summary>
/// <param name="round">The cell that each such column must have. Numbers may have leading zeros.</param>
internal sealed class RowsMatchName(params IReadOnlyList<(string Column, string Cell)> round)
    : Check<FixedRulesSubmission>("match_round_id", "The rows belong to the round in the file's name.")
{
    protected override IEnumerable<Finding> Inspect(FixedRulesSubmission file) =>
        round.SelectMany(part =>
            file.Cells(part.Column, cell =>
                cell?.TrimStart('0') == part.Cell.TrimStart('0')
                    ? null
                    : ($"is not {part.Cell}, as in the file's name", "Correct the rows or the name.")
            )
        );
}
