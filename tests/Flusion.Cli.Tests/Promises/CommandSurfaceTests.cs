using System.CommandLine;
using System.Text;

namespace Flusion.Cli.Tests;

public class CommandSurfaceTests
{
    private static readonly List<(string Path, Command Command)> Commands =
    [
        .. Below("flusion", FlusionApp.CreateRoot()),
    ];

    [Fact]
    public void Commands_and_options_are_those_that_were_promised() =>
        Recorded.Promised(
            "tests/Flusion.Cli.Tests/Promises/commands.txt",
            Commands.SelectMany(each =>
                Shown(each.Command)
                    .Select(option =>
                        $"{each.Path} "
                        + $"{option.Name}{(option.ValueType == typeof(bool) ? "" : " VALUE")}{(option.Required ? " (required)" : "")}"
                    )
                    .Concat(
                        each.Command.Arguments.Select(
                            (argument, index) =>
                                $"{each.Path} argument "
                                + $"{index + 1}{(argument.Arity.MaximumNumberOfValues > 1 ? "..." : "")}"
                        )
                    )
                    .Prepend(each.Path)
            )
        );

    [Fact]
    public void Every_command_has_examples_that_parse_and_help_that_shows_them() => Assert.All(Commands, each =>
        {
            var examples = ((CliCommand)each.Command).Examples;
            Assert.NotEmpty(examples);
            Assert.All(examples, example =>
                Assert.Empty(FlusionApp.CreateRoot().Parse(ShellLine.Parse(example).Arguments).Errors)
            );
            Assert.Contains(examples[0], Tool.Succeed([.. each.Path.Split(' ')[1..], "--help"]).Out);
            Assert.All(Shown(each.Command), option =>
                Assert.False(string.IsNullOrEmpty(option.Description), option.Name)
            );
        });

    [Fact]
    public void The_version_is_that_of_the_run_records() =>
        Assert.Equal(Pipeline.Configuration.ProgramVersion.Release, Tool.Succeed("--version").Out.Trim());

    [Fact]
    public void The_overview_in_the_manual_is_current()
    {
        var page = new StringBuilder("# Commands\n\n");
        page.Append(
            "`flusion COMMAND --help` explains each option and gives examples. "
                + "Results go to standard output; progress, warnings and\n"
        );
        page.Append("errors to standard error. Options in brackets may be left out.\n\n");
        page.Append(
            "| Exit code | Meaning |\n|---|---|\n| 0 | Done. |\n| 1 | A submission failed validation. "
                + "|\n| 2 | Bad input or usage. |\n"
        );
        page.Append(
            "| 3 | Something is missing on this machine or the network. "
                + "|\n| 130 | Stopped by Ctrl-C; finished work was kept. |\n\n"
        );
        page.Append("| Command | Purpose | Options |\n|---|---|---|\n");
        foreach (var (path, command) in Commands.Where(each => Shown(each.Command).Any()))
        {
            var options = Shown(command)
                .OrderBy(option => !option.Required)
                .Select(option => option.Required ? $"`{option.Name}`" : $"[`{option.Name}`]");
            var usage = string.Join(
                ' ',
                command.Arguments.Select(argument => argument.Name).Prepend(path["flusion ".Length..])
            );
            page.Append($"| `{usage}` | {command.Description} | {string.Join(' ', options)} |\n".AsSpan());
        }

        Recorded.Generated("docs/commands.md", page.ToString());
    }

    private static IEnumerable<Option> Shown(Command command) => command.Options.Where(option => !option.Hidden);

    private static IEnumerable<(string, Command)> Below(string path, Command parent) =>
        parent
            .Subcommands.Where(command => !command.Hidden)
            .SelectMany(command =>
                Below($"{path} {command.Name}", command).Prepend(($"{path} {command.Name}", command))
            );
}
