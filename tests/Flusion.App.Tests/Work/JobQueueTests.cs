using Flusion.App.Saved;
using Flusion.App.Work;

namespace Flusion.App.Tests.Work;

public sealed class JobQueueTests : IDisposable
{
    private readonly TempFolder home = new();
    private readonly HeldModel model = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public async Task A_second_table_waits_its_turn_and_gets_it_when_the_first_is_cancelled()
    {
        var store = new TableStore(home.Root);
        await using var jobs = new JobQueue(store, model.Options);
        var (first, second) = (Create(store), Create(store));
        jobs.Forecast(first, MessageWriter.English);
        await model.Started;

        var waiting = jobs.Read(second, MessageWriter.English);

        Assert.False(await waiting.EndsWithin(TimeSpan.FromMilliseconds(100)));
        Assert.Equal("app-stage-queued", waiting.Stage.Code);
        await jobs.Cancel(first.Id);
        await waiting.Completion;
        Assert.Equal(2, waiting.Reading.Table.Series.Count);
        Assert.Null(store.Find(first.Id).Forecast);
    }

    [Theory]
    [InlineData("steps=6", true)]
    [InlineData("threshold=100", true)]
    [InlineData("value=North", false)]
    public async Task A_table_is_read_again_only_for_a_setting_that_can_change_the_reading(string setting, bool isKept)
    {
        var store = new TableStore(home.Root);
        await using var jobs = new JobQueue(store, RunningApp.Quick);
        var table = Create(store);
        var before = jobs.Read(table, MessageWriter.English);
        await before.Completion;

        var after = jobs.Read(table with { Settings = [SettingText.Parse(setting)] }, MessageWriter.English);
        await after.Completion;

        Assert.Equal(isKept, ReferenceEquals(before.Reading, after.Reading));
        Assert.Equal(isKept ? 2 : 1, after.Reading.Table.Series.Count);
    }

    private static SavedTable Create(TableStore store) =>
        store.Create([SampleTable.Upload("cases.csv", SampleTable.Weekly())]);
}
