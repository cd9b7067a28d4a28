using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.IO.Runs;

/// <summary>
/// Saved boosters: a zip file with each in LightGBM's text format, and an index that names them and their features.
/// </summary>
internal static class BoosterArchive
{
    private const int CurrentFormat = 1;
    private const string IndexName = "index.json";

    // A fixed time keeps the archive's bytes the same from run to run.
    private static readonly DateTimeOffset EntryTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly JsonSerializerOptions Json = new(JsonStyle.Records)
    {
        RespectRequiredConstructorParameters = true,
    };

    public static void Write(string path, FittedBoosters fitted) => AtomicFile.Write(path, stream =>
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            var places = fitted.Boosters.Select(booster => booster.Place).Distinct().ToList();
            var entries = fitted
                .Boosters.Select(booster => new Entry(
                    FileNameOf(booster, places.IndexOf(booster.Place)),
                    booster.Place?.Value,
                    booster.Bag,
                    booster.Level?.Value
                ))
                .ToList();
            Add(
                archive,
                IndexName,
                JsonSerializer.Serialize(new Index(CurrentFormat, fitted.Features, entries, fitted.StepPower), Json)
            );
            foreach (var (entry, booster) in entries.Zip(fitted.Boosters))
            {
                Add(archive, entry.File, booster.Text);
            }
        });

    public static FittedBoosters Read(string path)
    {
        try
        {
            using var archive = ZipFile.OpenRead(path);
            using var document = JsonDocument.Parse(TextOf(archive, IndexName));
            if (document.RootElement.GetProperty("format_version").GetInt32() > CurrentFormat)
            {
                throw new InputException(
                    new SourceLine(path),
                    "a later release of Flusion saved these boosters.",
                    "Update Flusion."
                );
            }

            var index = document.Deserialize<Index>(Json) ?? throw new InvalidDataException("Its index is empty.");
            return new FittedBoosters(
                index.Features,
                [
                    .. index.Boosters.Select(entry => new FittedBooster(
                        entry.Place is null ? null : new LocationCode(entry.Place),
                        entry.Bag,
                        entry.Level is { } level ? new QuantileLevel(level) : null,
                        TextOf(archive, entry.File)
                    )),
                ]
            )
            {
                StepPower = index.StepPower,
            };
        }
        catch (Exception failure)
            when (failure
                    is IOException
                        or UnauthorizedAccessException
                        or InvalidDataException
                        or JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
            )
        {
            throw new InputException(
                new SourceLine(path),
                $"this does not open as saved boosters ({failure.Message.TrimEnd('.')}).",
                "Give a zip file that \"flusion forecast --save-models\" wrote under boosters/.",
                failure
            );
        }
    }

    private static string FileNameOf(FittedBooster booster, int placeNumber)
    {
        var place = booster.Place is null ? "" : $"place-{placeNumber.Text()}-";
        var kind = booster.Level is { } level ? $"level-{level}" : "mean";
        return $"{place}bag-{booster.Bag.Text()}-{kind}.txt";
    }

    private static void Add(ZipArchive archive, string name, string text)
    {
        var entry = archive.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = EntryTime;
        using var content = entry.Open();
        content.Write(Encoding.UTF8.GetBytes(text));
    }

    private static string TextOf(ZipArchive archive, string name)
    {
        using var reader = new StreamReader(
            (archive.GetEntry(name) ?? throw new InvalidDataException($"It has no {name}.")).Open()
        );
        return reader.ReadToEnd();
    }

    private sealed record Index(
        int FormatVersion,
        IReadOnlyList<string> Features,
        IReadOnlyList<Entry> Boosters,
        double StepPower = 0
    );

    private sealed record Entry(string File, string? Place, int Bag, double? Level);
}
