namespace Flusion.IO.Tables;

/// <summary>How a Parquet or Arrow file stores a column.</summary>
internal enum StoredType
{
    Text,
    Integer,
    Double,
    Date,
    Boolean,
    Timestamp,

    /// <summary>Text that Arrow marks as a dictionary, which R reads as a factor.</summary>
    Factor,
    Other,
}

/// <summary>A column of a hub's file, with each cell as the text that a CSV file has or would have.</summary>
/// <param name="name">The header, as written.</param>
/// <param name="type">Null for text files, which have no types.</param>
internal abstract class TableColumn(string name, StoredType? type)
{
    public string Name => name;

    public StoredType? Type => type;

    public abstract int Count { get; }

    /// <summary>Null for a missing cell.</summary>
    public abstract string? this[int row] { get; }

    /// <summary>Appends a cell. Null and the empty text are missing.</summary>
    public abstract void Add(string? cell);

    /// <summary>The cell as a number; NaN if it is missing or no number.</summary>
    public abstract double NumberAt(int row);
}
