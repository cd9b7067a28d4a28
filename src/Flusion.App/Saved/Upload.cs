using System.Globalization;
using System.Security.Cryptography;
using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.App.Saved;

/// <summary>A file on its way into a saved table.</summary>
/// <param name="givenName">What the user called it, which may be any text.</param>
/// <param name="open">Opens its content, as often as needed.</param>
internal sealed class Upload(string givenName, Func<Stream> open)
{
    /// <summary>As much as one request may bring. The reader takes no larger file.</summary>
    public const int MostBytes = InputLimits.FileBytes;

    /// <summary>Enough for ten years of weekly exports at once.</summary>
    public const int MostFiles = 600;

    public string Name { get; } = ShownName.Of(givenName);

    public string Sha256 => field ??= Checksum();

    public static Upload OfFile(string path) => new(Path.GetFileName(path), () => File.OpenRead(path));

    public static Upload Example() =>
        new("example.csv", () => typeof(Upload).Assembly.GetManifestResourceStream("example.csv")!);

    public void CopyTo(Stream file)
    {
        using var content = open();
        content.CopyTo(file);
    }

    /// <summary>
    /// The name to store it under. Of the user's name it keeps only what the reader goes by: a day of publication, and
    /// an extension that is known to be a table's.
    /// </summary>
    public string FileName(int number)
    {
        var extension = Path.GetExtension(Name).ToLowerInvariant();
        var stem = $"export{number.Text()}{DateInName()}";
        return UserTableReader.MayHoldTable(stem + extension) ? stem + extension : $"{stem}.txt";
    }

    public bool IsSameAs(SavedExport export) => export.Sha256 == Sha256;

    /// <summary>Day and month stay in their order, since one export's name may settle how another's is read.</summary>
    private string DateInName()
    {
        var shownOrder = ExportNames.OrderShownBy([Name]);
        var format = (shownOrder, ExportNames.DateIn(Name)) switch
        {
            (DateOrder.MonthFirst, _) => "MM-dd-yyyy",
            (null, not null) => "yyyy-MM-dd",
            _ => "dd-MM-yyyy",
        };
        var date = ExportNames.DateIn(Name, shownOrder ?? DateOrder.DayFirst);
        return date?.ToString($"_{format}", CultureInfo.InvariantCulture) ?? "";
    }

    private string Checksum()
    {
        using var content = open();
        return Convert.ToHexStringLower(SHA256.HashData(content));
    }
}
