using Flusion.Benchmarks.Atlas;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Benchmarks.Answering;

/// <summary>How well totals, chances and peaks do on the atlas's weekly tables.</summary>
internal sealed class QuestionsBenchmark : IBenchmark
{
    public string Name => "questions";

    public string Description =>
        "Totals, chances and peaks on the atlas's weekly tables. Arguments: [all|totals|peaks [MODEL [CONFIG]]]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var run = new TableRun(
            new RunOptions
            {
                Models = [.. arguments.Skip(1).Take(1)],
                Config = arguments.ElementAtOrDefault(2),
                Threads = 1,
            }
        );
        var weekly = AtlasTable.Tests().Where(table => table.Period == Period.Week);
        var tables = weekly.Select(table => new AskedTable(run, table)).ToList();
        var part = arguments.ElementAtOrDefault(0);
        if (part != "peaks")
        {
            TotalsAndChances.Run(tables, output);
        }

        if (part != "totals")
        {
            SeasonPeaks.Run(tables, output);
        }
    }
}
