namespace Flusion.IO.UserTables;

/// <summary>A file that is held in memory, such as an upload.</summary>
/// <param name="Name">What messages call it. An export's day of publication may stand in it.</param>
/// <param name="Bytes">Its content.</param>
internal sealed record TableFile(string Name, ArraySegment<byte> Bytes)
{
    public static TableFile Read(string path)
    {
        using var file = Text.FileBytes.Read(path);
        return new TableFile(path, file.Content.ToArray());
    }

    /// <summary>Its name without the folder, and its checksum.</summary>
    public InputFile ToInput() =>
        new(Path.GetFileName(Name), Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(Bytes)));
}
