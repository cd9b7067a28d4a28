using System.Text;
using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Xunit.Abstractions;

namespace Flusion.IO.Tests.UserTables;

/// <summary>FLUSION_LAYOUTS=5000 tries that many tables, and FLUSION_LAYOUTS_FROM gives the first seed.</summary>
public class RandomLayoutTests(ITestOutputHelper output)
{
    private const int MostQuestions = 3;

    private enum Outcome
    {
        Read,
        Asked,
        Refused,
        Wrong,
    }

    [Fact]
    public void A_panel_in_any_layout_is_read_or_is_the_answer_to_a_question()
    {
        var seeds = Enumerable.Range(Setting("FLUSION_LAYOUTS_FROM", 0), Setting("FLUSION_LAYOUTS", 150));
        var results = seeds
            .Select(seed => (Seed: seed, Table: new RandomTable(seed)))
            .Select(each =>
                (each.Seed, each.Table, Result: Try(each.Table, each.Table.Shape, TextOptions.Default, MostQuestions))
            )
            .ToList();

        foreach (var (outcome, count) in results.CountBy(each => each.Result.Outcome).OrderBy(each => each.Key))
        {
            output.WriteLine($"{outcome}: {count} of {results.Count}");
        }

        foreach (
            var (question, count) in results
                .Where(each => each.Result.Outcome == Outcome.Asked)
                .CountBy(each => each.Result.Detail)
        )
        {
            output.WriteLine($"  {question}: {count}");
        }

        var failures = results.Where(each => each.Result.Outcome >= Outcome.Refused).ToList();
        failures.ForEach(each =>
            output.WriteLine(
                $"{each.Seed} {each.Result.Outcome} ({string.Join(", ", each.Table.Quirks)}): "
                    + $"{each.Result.Detail}\n{each.Table.Text}"
            )
        );
        Assert.Empty(failures.Select(each => each.Seed));
        Assert.InRange(results.Count(each => each.Result.Outcome == Outcome.Read), 0.9 * results.Count, results.Count);
    }

    private static int Setting(string name, int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), out var given) ? given : usual;

    private static (Outcome Outcome, string Detail) Try(
        RandomTable made,
        TableShape shape,
        TextOptions text,
        int questions
    )
    {
        try
        {
            var file = new TableFile("cases.csv", Encoding.UTF8.GetBytes(made.Text));
            var table = new UserTableReader(shape, text).Read(file);

            // The shape that a reading reports must give that reading again.
            var difference = made.Panel.DifferenceFrom(table)
                ?? made.Panel.DifferenceFrom(new UserTableReader(table.Shape, text).Read(file));
            return difference is null
                ? (Outcome.Read, "")
                : (Outcome.Wrong, $"{difference}; {table.Warnings.Count} warnings");
        }
        catch (InputException question)
        {
            bool IsRight(Choice choice) =>
                Try(made, shape.With(choice.Settings), text.With(choice.Settings), questions - 1).Outcome
                <= Outcome.Asked;
            var right = questions > 0 ? question.Choices.ToList().FindIndex(IsRight) : -1;
            return right < 0
                ? (Outcome.Refused, question.Message.ReplaceLineEndings(" "))
                : (Outcome.Asked, $"{question.Content.Code}, answer {right + 1}");
        }
    }
}
