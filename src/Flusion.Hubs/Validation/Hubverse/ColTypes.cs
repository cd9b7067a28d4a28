using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs.Validation;

/// <summary>CSV has no stored types, and file_read has seen to its cells.</summary>
internal sealed class ColTypes() : Check<HubSubmission>("col_types", "The columns have the hub's types.")
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        file
            .Table.Columns.Select(column =>
                (column.Name, Stored: column.Type, Wanted: StorageOf(file.Hub.TypeOf(column.Name)))
            )
            .Where(column => column.Stored is not null && column.Stored != column.Wanted)
            .Select(column => new Finding(
                $"The column \"{column.Name}\" is stored as {NameOf(column.Stored)}.",
                $"Store it as {NameOf(column.Wanted)}, the hub's type for it."
            ));

    private static StoredType StorageOf(ColumnType type) =>
        type switch
        {
            ColumnType.Double => StoredType.Double,
            ColumnType.Integer => StoredType.Integer,
            ColumnType.Logical => StoredType.Boolean,
            ColumnType.Date => StoredType.Date,
            _ => StoredType.Text,
        };

    private static string NameOf(StoredType? type) =>
        type switch
        {
            StoredType.Other => "another type",
            StoredType.Factor => "a dictionary (a factor in R, a category in pandas)",
            _ => $"{type}".ToLowerInvariant(),
        };
}
