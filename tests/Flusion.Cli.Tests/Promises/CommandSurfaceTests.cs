using System.CommandLine;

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
    public void The_reference_in_the_manual_is_current() =>
        Recorded.Generated("docs/commands.md", new CommandReference(FlusionApp.CreateRoot()).ToMarkdown());

    [Theory]
    [InlineData("--help", "forecast [TABLE]", "fetch", "ablate")]
    [InlineData("forecast --help", "--value", "--sheet", "--partition")]
    public void Help_starts_with_what_most_users_need(string command, params string[] names)
    {
        var help = Tool.Succeed(command.Split(' ')).Out;

        var positions = names.Select(name => help.IndexOf($"\n  {name} ", StringComparison.Ordinal)).ToList();

        Assert.DoesNotContain(-1, positions);
        Assert.Equal(positions.Order(), positions);
    }

    private static IEnumerable<Option> Shown(Command command) => command.Options.Where(option => !option.Hidden);

    private static IEnumerable<(string, Command)> Below(string path, Command parent) =>
        parent
            .Subcommands.Where(command => !command.Hidden)
            .SelectMany(command =>
                Below($"{path} {command.Name}", command).Prepend(($"{path} {command.Name}", command))
            );
}
