using Flusion.IO.Runs;

namespace Flusion.IO.Tests;

public sealed class RunFolderTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_piece_is_reused_only_with_its_fingerprint_and_its_files_unchanged()
    {
        using var folder = Finished();

        Assert.NotNull(folder.Finished("model/piece", "abc"));
        Assert.Null(folder.Finished("model/piece", "abd"));
        temp.Write("result.csv", "edited");
        Assert.Null(folder.Finished("model/piece", "abc"));
    }

    [Theory]
    [InlineData("{\"format_version\": 1, \"finger")]
    [InlineData("{\"format_version\": \"one\"}")]
    [InlineData("[]")]
    public void A_damaged_record_means_that_the_piece_is_done_again(string text)
    {
        using var folder = Finished();
        temp.Write("runs/model/piece.json", text);

        Assert.Null(folder.Finished("model/piece", "abc"));
    }

    [Fact]
    public void A_record_of_format_1_opens()
    {
        temp.Write(
            "runs/a/2024-01-06.json",
            """
            {"format_version": 1, "version": "0.1.0", "fingerprint": "f", "seed": 7, "configuration": "runs/a/pipeline.yaml",
             "reference_date": "2024-01-06", "final_data": true, "warnings": ["w"], "inputs": [{"path": "x.csv", "sha256": "00"}], "outputs": []}
            """
        );
        var (piece, record) = Assert.Single(RunFolder.RecordsIn(temp.Root));

        Assert.Equal(("a/2024-01-06", 7, true, "w"), (piece, record.Seed, record.FinalData, record.Warnings[0]));
        Assert.Equal(new InputFile("x.csv", "00"), record.Inputs[0]);
    }

    [Fact]
    public void A_record_of_a_later_format_is_not_overwritten()
    {
        temp.Write("runs/piece.json", "{\"format_version\": 2}");
        using var folder = new RunFolder(temp.Root);

        Assert.Contains("later release", Assert.Throws<InputException>(() => folder.Finished("piece", "")).Problem);
    }

    [Fact]
    public void A_second_run_is_refused_until_the_first_ends()
    {
        using (Finished())
        {
            Assert.Contains("another run", Assert.Throws<InputException>(() => new RunFolder(temp.Root)).Problem);
        }

        using var second = new RunFolder(temp.Root);
        Assert.NotNull(second.Finished("model/piece", "abc"));
    }

    [Fact]
    public void Nothing_is_created_before_the_first_result()
    {
        using var folder = new RunFolder(temp.PathTo("out"));

        Assert.False(Directory.Exists(folder.Root));
    }

    [Fact]
    public void Drafts_of_a_killed_run_are_removed_and_other_files_stay()
    {
        var (draft, other) = (
            temp.Write("model-output/a-b/.abcdefgh.ijk.partial", "half"),
            temp.Write("model-output/a-b/mine.partial", "kept")
        );
        using var folder = Finished();

        Assert.Equal((false, true), (File.Exists(draft), File.Exists(other)));
    }

    private RunFolder Finished()
    {
        var folder = new RunFolder(temp.Root);
        folder.Finish(
            "model/piece",
            new RunRecord { Version = "1", Fingerprint = "abc" },
            [temp.Write("result.csv", "result")]
        );
        return folder;
    }
}
