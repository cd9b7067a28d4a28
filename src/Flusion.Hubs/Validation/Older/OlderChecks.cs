namespace Flusion.Hubs.Validation;

/// <summary>The checks of the older layouts, under the names that the hubverse gives their counterparts.</summary>
internal static class OlderChecks
{
    public static IEnumerable<ICheck<OlderSubmission>> For(OlderSubmission file) =>
        [
            new FileExists(),
            new OlderFileName(),
            new FileRead(file.TypeOfColumn),
            new Colnames(),
            new OlderValidVals(),
            new RowsUnique(),
            new OlderReqVals(),
            new ValueColValid<OlderSubmission>((submission, group) => submission.RangeOf(group)),
            .. file.OwnChecks,
        ];

    private sealed class OlderFileName()
        : Check<OlderSubmission>("file_name", "The name has the layout's form.", stops: true)
    {
        protected override IEnumerable<Finding> Inspect(OlderSubmission file) =>
            file.HasValidName
                ? []
                : [new($"The file is named \"{file.FileName}\".", $"Name it as in {file.ExampleName}.")];
    }

    private sealed class OlderValidVals()
        : Check<OlderSubmission>("valid_vals", "Every cell is one that the hub allows.", stops: true)
    {
        protected override IEnumerable<Finding> Inspect(OlderSubmission file) => file.InvalidCells();
    }

    private sealed class OlderReqVals()
        : Check<OlderSubmission>("req_vals", "Every forecast has all its levels or bins.")
    {
        protected override IEnumerable<Finding> Inspect(OlderSubmission file)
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
internal sealed class OlderMatchRoundId(params IReadOnlyList<(string Column, string Cell)> round)
    : Check<OlderSubmission>("match_round_id", "The rows belong to the round in the file's name.")
{
    protected override IEnumerable<Finding> Inspect(OlderSubmission file) =>
        round.SelectMany(part =>
            file.Cells(part.Column, cell =>
                cell?.TrimStart('0') == part.Cell.TrimStart('0')
                    ? null
                    : ($"is not {part.Cell}, as in the file's name", "Correct the rows or the name.")
            )
        );
}
