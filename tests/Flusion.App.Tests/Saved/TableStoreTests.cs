using Flusion.App.Saved;

namespace Flusion.App.Tests.Saved;

public sealed class TableStoreTests : IDisposable
{
    private readonly TempFolder home = new();

    private TableStore Store => new(home.Root);

    public void Dispose() => home.Dispose();

    [Fact]
    public void A_table_in_format_1_opens_whole()
    {
        home.Write("tables/0123456789/exports/export1.csv", "a");
        home.Write(
            "tables/0123456789/table.json",
            """
            {
              "format": 1,
              "name": "Gripe",
              "settings": ["steps=6", "total", "where=Age=All"],
              "exports": [{ "file": "export1.csv", "name": "casos.csv", "sha256": "ca97" }],
              "forecast": {
                "fingerprint": "f00d",
                "language": "es",
                "newest": "2024-07-27",
                "files": ["forecast.csv", "report.html"],
                "settings": ["steps=6"],
                "reading": ["period=week"],
                "doubts": [{ "series": "Norte", "date": "2024-07-27", "reported": 2, "likely": 180 }]
              }
            }
            """
        );

        var table = Assert.Single(Store.List().Tables);

        Assert.Equal(("0123456789", "Gripe"), (table.Id, table.Name));
        Assert.Equal(
            [new Setting("steps", "6"), new Setting("total"), new Setting("where", "Age=All")],
            table.Settings
        );
        Assert.Equal([new SavedExport("export1.csv", "casos.csv", "ca97")], table.Exports);
        var forecast = table.Forecast;
        Assert.Equal(
            ("f00d", "es", new DateOnly(2024, 7, 27)),
            (forecast.Fingerprint, forecast.Language, forecast.Newest)
        );
        Assert.Equal(["forecast.csv", "report.html"], forecast.Files);
        Assert.Equal(
            [new Setting("steps", "6"), new Setting("period", "week")],
            forecast.Settings.Concat(forecast.Reading)
        );
        Assert.Equal(new("Norte", new DateOnly(2024, 7, 27), 2, 180), Assert.Single(forecast.Doubts));
    }

    [Theory]
    [InlineData("""{ "format": 2, "title": [] }""", "app-table-later")]
    [InlineData("""{ "format": 1, "na""", "app-table-damaged")]
    [InlineData("""{ "format": 1, "name": null }""", "app-table-damaged")]
    [InlineData("""{ "format": 1, "name": "a", "settings": [null] }""", "app-table-damaged")]
    [InlineData("[]", "app-table-damaged")]
    public void A_record_that_cannot_be_read_is_named_and_left_alone(string text, string code)
    {
        var good = Create();
        var path = home.Write("tables/0123456789/table.json", text);

        var (tables, faults) = Store.List();

        Assert.Equal(good.Id, Assert.Single(tables).Id);
        Assert.Equal((code, path), (Assert.Single(faults).Code, Path.GetFullPath(faults[0].Where.Value.File)));
        Assert.Throws<InputException>(() => Store.Update("0123456789", table => table));
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public void Whatever_a_kill_leaves_behind_opens_as_a_whole_table_or_none()
    {
        var table = Store.ChangeExports(Create().Id, [SampleTable.Upload("next.csv", "b")]);
        var unborn = Create();

        // The record was replaced, but the export was still a draft; the same for a new table; and half a deletion.
        File.Move(table.PathOf(table.Exports[1]), Path.Combine(table.ExportsFolder, ".abcdefgh.ijk.partial"));
        File.Delete(unborn.PathOf(unborn.Exports[0]));
        home.Write("tables/.deleted-0123456789/exports/export1.csv", "a");

        var (tables, faults) = Store.List();

        Assert.Empty(faults);
        Assert.Equal([table.Exports[0]], Assert.Single(tables).Exports);
        Assert.Single(Directory.GetFiles(table.ExportsFolder));
        Assert.False(Directory.Exists(home.PathTo("tables/.deleted-0123456789")));
    }

    [Fact]
    public void An_upload_that_breaks_off_changes_nothing()
    {
        var table = Create();
        var opened = 0;
        var failing = new Upload("next.csv", () =>
            opened++ == 0 ? new MemoryStream([1]) : throw new IOException("Gone.")
        );

        Assert.Throws<InputException>(() => Store.ChangeExports(table.Id, [failing], table.Exports[0].File));

        Assert.Equal(table.Exports, Store.Find(table.Id).Exports);
        Assert.Equal("a", File.ReadAllText(Assert.Single(Directory.GetFiles(table.ExportsFolder))));
    }

    [Fact]
    public void Changes_from_two_apps_at_once_are_all_kept()
    {
        var id = Create().Id;
        TableStore[] apps = [Store, Store];

        Parallel.For(0, 12, number =>
        {
            var setting = new Setting("threshold", number.Text());
            apps[number % 2].ChangeExports(id, [SampleTable.Upload("cases.csv", number.Text())]);
            apps[number % 2].Update(id, table => table with { Settings = [.. table.Settings, setting] });
        });

        var table = Store.Find(id);
        Assert.Equal(12, table.Settings.Count);
        Assert.Equal(13, table.Exports.Select(export => File.ReadAllText(table.PathOf(export))).Distinct().Count());
        Assert.Equal(13, table.Exports.Select(export => export.Name).Distinct().Count());
    }

    [Fact]
    public void The_same_file_is_kept_once_and_a_corrected_one_takes_the_place_of_the_faulty()
    {
        var table = Create();

        var again = Store.ChangeExports(table.Id, [SampleTable.Upload("copy.csv", "a")]);
        var corrected = Store.ChangeExports(table.Id, [SampleTable.Upload("cases.csv", "b")], table.Exports[0].File);

        Assert.Equal(table.Exports, again.Exports);
        Assert.Equal("cases.csv", Assert.Single(corrected.Exports).Name);
        Assert.Equal("b", File.ReadAllText(Assert.Single(Directory.GetFiles(table.ExportsFolder))));
        Assert.NotEqual(table.Fingerprint, corrected.Fingerprint);
    }

    [Fact]
    public void Tables_get_names_of_their_own_and_one_can_be_deleted_without_a_trace()
    {
        var (first, second) = (Create(), Create());

        Store.Delete(first.Id);

        Assert.Equal(("cases", "cases (2)"), (first.Name, second.Name));
        Assert.Equal([second.Folder], Directory.GetDirectories(home.PathTo("tables")));
    }

    private SavedTable Create() => Store.Create([SampleTable.Upload("cases.csv", "a")]);
}
