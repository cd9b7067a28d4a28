using System.Globalization;

namespace Flusion.Cli.Tests;

public sealed class AblateCommandTests : IDisposable
{
    private readonly SmallProject project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void Each_difference_from_the_reference_lies_within_its_interval()
    {
        var rows = Ablate("--to", "2024-01-20").ToDictionary(row => row["model"]);
        double Figure(string model, string column) => double.Parse(rows[model][column], CultureInfo.InvariantCulture);

        Assert.Equal(["baseline_flat", "blind", "gbq"], rows.Keys.Order());
        Assert.Equal(Figure("blind", "wis") / Figure("baseline_flat", "wis"), Figure("blind", "relative_wis"), 1e-12);
        Assert.Equal(
            Figure("blind", "relative_wis") - Figure("gbq", "relative_wis"),
            Figure("blind", "difference"),
            1e-12
        );
        Assert.InRange(Figure("blind", "difference"), Figure("blind", "lower") + 1e-6, Figure("blind", "upper") - 1e-6);
        Assert.Equal(("0", ""), (rows["gbq"]["difference"], rows["gbq"]["lower"]));
        Assert.Equal(6, Tool.ParseCsv(File.ReadAllText(project.PathTo("out/ablation.csv"))).Count);
    }

    [Fact]
    public void Named_models_are_an_experiment_whose_first_is_the_reference() =>
        Assert.Equal(
            ["arx arx", "baseline_flat arx", "gbq arx"],
            Ablate("--to", "2023-11-25", "--model", "arx", "--model", "gbq")
                .Select(row => $"{row["model"]} {row["reference"]}")
                .Order()
        );

    private List<Dictionary<string, string>> Ablate(params string[] more) =>
        Tool.ParseCsv(
            Tool.Succeed([
                "ablate",
                "--data",
                project.Data,
                "--config",
                project.Config,
                "--truth",
                project.Truth,
                "--from",
                "2023-11-25",
                "--format",
                "csv",
                "--out",
                project.PathTo("out"),
                .. more,
            ]).Out
        );
}
