using System.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Pipeline.Tests.Tables;

public class TableServiceTests
{
    private static readonly TableFile Upload = new(
        "cases.csv",
        Encoding.UTF8.GetBytes(
            "week,cases\n"
                + string.Concat(
                    Enumerable
                        .Range(0, 20)
                        .Select(week => $"{Make.Date("2024-01-06").AddDays(7 * week).Iso()},{50 + (week * 7 % 11)}\n")
                )
        )
    );

    [Fact]
    public void Bytes_give_the_files_and_the_progress_without_touching_the_disk()
    {
        var log = new StepLog(onStep: () => { });
        var service = new TableService(new RunOptions { Threads = 1, Log = log }, new TableRequest());

        var result = service.Forecast(service.Read(reader => reader.Read(Upload)));

        Assert.Equal(
            ["forecast.csv", "quantiles.csv", "totals.csv", "report.html"],
            result.Files.Select(file => file.Name)
        );
        Assert.Empty(result.Paths);
        Assert.Equal((7, 7), (log.Total, log.Done));
    }

    [Fact]
    public void Cancelling_during_the_track_record_writes_nothing()
    {
        using var folder = new TempFolder();
        using var stop = new CancellationTokenSource();
        var options = new RunOptions
        {
            Threads = 1,
            Log = new StepLog(stop.Cancel),
            Cancellation = stop.Token,
        };
        var service = new TableService(options, new TableRequest());
        var table = service.Read(reader => reader.Read(Upload));

        Assert.Throws<OperationCanceledException>(() => service.Forecast(table, folder.Root));

        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    private sealed class StepLog(Action onStep) : IRunLog, IProgressCounter
    {
        public long Total { get; private set; }

        public long Done { get; private set; }

        public void Note(Message message) { }

        public void Warn(Message message) { }

        public IProgressCounter Start(Message title, long total)
        {
            Total += total;
            return this;
        }

        public void Advance(long steps = 1)
        {
            Done += steps;
            onStep();
        }

        public void Dispose() { }
    }
}
