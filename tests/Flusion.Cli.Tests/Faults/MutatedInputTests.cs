using System.Text;

namespace Flusion.Cli.Tests.Faults;

public class MutatedInputTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>Mutations of each file. FLUSION_MUTATIONS asks for a deeper search.</summary>
    private static readonly int Count = int.TryParse(
        Environment.GetEnvironmentVariable("FLUSION_MUTATIONS"),
        out var count
    )
        ? count
        : 15;

    [Theory]
    [MemberData(nameof(SampleInputs.Readers), MemberType = typeof(SampleInputs))]
    public void A_damaged_file_gives_an_answer_or_a_refusal_and_never_a_crash_or_a_hang(string file, string command)
    {
        using var inputs = new SampleInputs();
        var arguments = inputs.Arguments(command);
        int[] allowed = arguments[0] is "validate" or "forecast" ? [0, 1, 2] : [0, 2];
        Tool.Succeed(arguments);

        var faults = new List<string>();
        Mutation
            .Of(File.ReadAllBytes(inputs.PathTo(file)))
            .ForAll(
                damaged =>
                {
                    inputs.Write(file, damaged);
                    var run = Task.Run(() => Tool.Run(arguments));
                    Assert.True(
                        Task.WaitAny([run], Patience) == 0,
                        $"It hangs on:\n{Encoding.UTF8.GetString(damaged)}"
                    );
                    if (run.Exception?.InnerException is not null || !allowed.Contains(run.Result.ExitCode))
                    {
                        faults.Add(
                            $"{run.Exception?.InnerException?.ToString() ?? run.Result.Error}\non:\n{Encoding.UTF8.GetString(damaged)}"
                        );
                    }
                },
                Count
            );
        Assert.Empty(faults);
    }
}
