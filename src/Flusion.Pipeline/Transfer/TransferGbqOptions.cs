using System.ComponentModel;
using Flusion.IO.Outbreaks;
using Flusion.Models;
using Flusion.Models.Boosting;
using Flusion.Models.Research.Transfer;

namespace Flusion.Pipeline.Transfer;

[OptionType("transfer_gbq")]
[Description("Boosted quantile regression that learns the shapes of other outbreaks, for counts without a past.")]
internal sealed record TransferGbqOptions : ILearnsFromOutbreaks, IReadsFiles
{
    [Description(
        "A table of outbreaks to learn from, as \"flusion simulate\" writes it. If left out, the model learns from "
            + "the past of every place in the signal. The lab uses its own training outbreaks in either case."
    )]
    public string? Outbreaks { get; init; }

    [Inline]
    public TreeOptions Trees { get; init; } = OutbreakGbq.UsualTrees;

    IEnumerable<string> IReadsFiles.Files => Outbreaks is null ? [] : [Outbreaks];

    public IForecaster Build(IModelCatalog catalog) =>
        new TransferForecaster(Trees, Outbreaks is null ? null : () => OutbreakFile.Read(Outbreaks));

    public IForecaster Train(IReadOnlyList<Outbreak> outbreaks, IReadOnlyList<int> daysAhead, FitContext context) =>
        new OutbreakGbq(outbreaks, daysAhead, context, Trees);
}
