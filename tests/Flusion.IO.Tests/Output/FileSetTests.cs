using Flusion.IO.Output;

namespace Flusion.IO.Tests.Output;

public sealed class FileSetTests : IDisposable
{
    private readonly TempFolder folder = new();

    public FileSetTests()
    {
        File.WriteAllText(folder.PathTo("a.csv"), "old a");
        File.WriteAllText(folder.PathTo("gone.csv"), "old gone");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_commit_replaces_adds_and_removes_and_leaves_nothing_hidden()
    {
        using (var set = Changes())
        {
            Assert.Equal("old a", File.ReadAllText(folder.PathTo("a.csv")));
            set.Commit();
        }

        Assert.Equal(["a.csv: new", "b.csv: new"], Contents());
    }

    [Fact]
    public void A_set_that_is_not_committed_changes_nothing()
    {
        Changes().Dispose();

        Assert.Equal(["a.csv: old a", "gone.csv: old gone"], Contents());
    }

    [Fact]
    public void A_file_that_cannot_be_replaced_undoes_the_changes_before_it()
    {
        Directory.CreateDirectory(folder.PathTo("last.csv"));
        using (var set = Changes())
        {
            set.Add(folder.PathTo("last.csv"), New);

            Assert.Equal(folder.PathTo("last.csv"), Assert.Throws<InputException>(set.Commit).Content.Where?.File);
        }

        Assert.Equal(["a.csv: old a", "gone.csv: old gone"], Contents());
    }

    [Fact]
    public void A_file_that_another_program_holds_is_said_to_be_open_in_Excel()
    {
        const int SharingViolation = unchecked((int)0x80070020);
        using var set = new FileSet();

        var fault = Assert.Throws<InputException>(() =>
            set.Add(folder.PathTo("a.csv"), _ => throw new IOException("in use", SharingViolation))
        );

        Assert.Contains("close it in Excel", fault.WayOut);
    }

    private static void New(Stream stream) => stream.Write("new"u8);

    private FileSet Changes()
    {
        var set = new FileSet();
        set.Add(folder.PathTo("a.csv"), New);
        set.Add(folder.PathTo("b.csv"), New);
        set.Remove(folder.PathTo("gone.csv"));
        return set;
    }

    private List<string> Contents() =>
        [
            .. Directory
                .GetFiles(folder.Root)
                .Select(path => $"{Path.GetFileName(path)}: {File.ReadAllText(path)}")
                .Order(),
        ];
}
