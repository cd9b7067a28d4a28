namespace Flusion.Hubs.Validation;

/// <summary>A check of the column that names the round, which a round with a literal id lacks.</summary>
internal abstract class RoundIdCheck(string name, string confirmation, bool stops)
    : Check<HubSubmission>(name, confirmation, stops)
{
    protected override string? WhySkipped(HubSubmission file) =>
        file.Round.RoundIdColumn is not { } column ? "The round's id is not a column."
        : Stops && file.Find(column) is null ? $"The file has no column \"{column}\"."
        : null;

    protected override IEnumerable<Finding> Inspect(HubSubmission file) => Inspect(file, file.Round.RoundIdColumn!);

    protected abstract IEnumerable<Finding> Inspect(HubSubmission file, string column);
}

internal sealed class ValidRoundIdCol()
    : RoundIdCheck("valid_round_id_col", "The column of the round's id is there.", stops: false)
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file, string column) =>
        file.Find(column) is null
            ?
            [
                new(
                    $"The column \"{column}\", which names the round, is missing.",
                    $"Add it, with {file.Name.RoundId} in every row."
                ),
            ]
            : [];
}

internal sealed class UniqueRoundId() : RoundIdCheck("unique_round_id", "All rows belong to one round.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file, string column)
    {
        var cells = file[column];
        return file.Rows.All(row => cells[row] == cells[0])
            ? []
            : file.Cells(column, cell =>
                cell == file.Name.RoundId
                    ? null
                    : ("is one of several rounds in the file", $"Keep only the rows of {file.Name.RoundId}.")
            );
    }
}

internal sealed class MatchRoundId()
    : RoundIdCheck("match_round_id", "The rows belong to the round in the file's name.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file, string column) =>
        file[column][0] == file.Name.RoundId
            ? []
            : file.Cells(column, _ =>
                ($"is not {file.Name.RoundId}, the round in the file's name", "Correct the rows or the name.")
            );
}
