using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

internal sealed class FileExists() : Check<SubmittedFile>("file_exists", "The file is there.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(SubmittedFile file) =>
        File.Exists(file.Path)
            ? []
            :
            [
                new(
                    $"There is no file {file.Path}.",
                    "Give its path from the working folder, or from the hub's folder of submissions."
                ),
            ];
}

/// <param name="typeOf">The type that a column's CSV cells must fit.</param>
internal sealed class FileRead(Func<string, ColumnType> typeOf)
    : Check<SubmittedFile>("file_read", "The file can be read.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(SubmittedFile file)
    {
        if (file.Table.RowCount == 0)
        {
            yield return new("The file has no rows.", "Write at least one forecast.");
        }

        foreach (
            var column in file.Table.Columns.Where(column =>
                column.Type is null && typeOf(column.Name) != ColumnType.Character
            )
        )
        {
            var type = typeOf(column.Name);
            var (kind, example) = type switch
            {
                ColumnType.Date => ("a date", "2024-01-06"),
                ColumnType.Integer => ("a whole number", "3"),
                ColumnType.Logical => ("true or false", "true"),
                _ => ("a number", "12.5"),
            };
            var unfit = file.Rows.Where(row => column[row] is { } cell && !type.Holds(cell));
            foreach (var rows in unfit.GroupBy(row => column[row]))
            {
                yield return file.At(
                    rows,
                    $"{SubmittedFile.Quote(rows.Key)} in column \"{column.Name}\" is not {kind}.",
                    $"Write it as in {example}."
                );
            }
        }
    }
}

internal sealed class Colnames() : Check<SubmittedFile>("colnames", "The columns are the expected ones.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(SubmittedFile file)
    {
        var present = file.Table.Columns.Select(column => column.Name).ToList();
        var missing = file.Columns.Except(present, file.HeaderComparer).ToList();
        foreach (var name in missing)
        {
            yield return new($"The column \"{name}\" is missing.", $"A file has exactly {Wording.List(file.Columns)}.");
        }

        foreach (var name in present.Except(file.Columns, file.HeaderComparer))
        {
            var fix =
                name.Length == 0 ? "Write the file without row numbers."
                : Wording.Nearest(name, missing) is { } meant ? $"Rename it to \"{meant}\", or remove it."
                : "Remove it.";
            yield return new($"The column {SubmittedFile.Quote(name)} is not one of the hub's.", fix);
        }

        foreach (
            var (name, count) in present.CountBy(name => name, file.HeaderComparer).Where(column => column.Value > 1)
        )
        {
            yield return new($"There are {count.Text()} columns named {SubmittedFile.Quote(name)}.", "Keep one.");
        }
    }
}
