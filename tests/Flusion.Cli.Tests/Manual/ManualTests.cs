using System.Text.RegularExpressions;
using Flusion.Pipeline.Demo;
using Flusion.Simulation.Demo;

namespace Flusion.Cli.Tests;

/// <summary>The commands of a page use relative paths, and the working folder belongs to the whole process.</summary>
[CollectionDefinition(nameof(AloneInTheProcess), DisableParallelization = true)]
public class AloneInTheProcess;

[Collection(nameof(AloneInTheProcess))]
public class ManualTests
{
    public static TheoryData<string> Pages => [.. ManualPage.All];

    public static TheoryData<string> PagesWithCommands =>
        [.. ManualPage.All.Where(page => ManualPage.BlocksOf(page).Any(block => block.Runs && block.Commands.Any()))];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void The_commands_of_a_page_work_in_their_order(string page)
    {
        using var temp = new TempFolder();
        DemoFolder.Write(temp.PathTo("data-raw"), new DemoOptions { Places = 4 });
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = temp.Root;
        try
        {
            ManualPage.BlocksOf(page).ForEach(block => Run(block, temp));
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_parses_and_every_link_leads_somewhere(string page)
    {
        var commands = ManualPage
            .BlocksOf(page)
            .SelectMany(block => block.Commands)
            .Select(ShellLine.Parse)
            .Where(line => line.Program == "flusion");
        Assert.All(commands, line => Assert.Empty(FlusionApp.CreateRoot().Parse(line.Arguments).Errors));

        var links = Regex.Matches(ManualPage.TextOf(page), @"\]\((?!https?:)(?<file>[^)#]*)(#(?<heading>[^)]+))?\)");
        Assert.All(links, link =>
        {
            var target =
                link.Groups["file"].Length == 0
                    ? page
                    : Path.Combine(Path.GetDirectoryName(page), link.Groups["file"].Value);
            Assert.True(Path.Exists(Repository.PathTo(target)), link.Value);
            Assert.True(
                !link.Groups["heading"].Success || AnchorsOf(target).Contains(link.Groups["heading"].Value),
                link.Value
            );
        });
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.All(ManualPage.All.Where(page => page.StartsWith("docs/", StringComparison.Ordinal)), page =>
            Assert.Contains($"({page})", ManualPage.TextOf("README.md"))
        );

    [Fact]
    public void Code_in_the_manual_is_taken_from_files_that_are_compiled()
    {
        static string Dense(string code) => Regex.Replace(code, @"\s+|\b(private|internal)\b", "");
        var sources = Directory
            .EnumerateFiles(Repository.PathTo(""), "*.cs", SearchOption.AllDirectories)
            .Select(path => Dense(File.ReadAllText(path)))
            .ToList();
        var snippets = ManualPage
            .All.SelectMany(ManualPage.BlocksOf)
            .Where(block => block.Language == "csharp")
            .ToList();

        Assert.NotEmpty(snippets);
        Assert.All(snippets, snippet =>
            Assert.True(
                sources.Exists(source => source.Contains(Dense(snippet.Text), StringComparison.Ordinal)),
                snippet.Text
            )
        );
    }

    [Fact]
    public void The_scheduled_workflow_calls_commands_that_exist()
    {
        var commands = Regex
            .Matches(ManualPage.TextOf("examples/wednesday.yml"), @"(?m)^ +(?:run: )?(flusion [^|\n]*)")
            .Select(step => ShellLine.Parse(step.Groups[1].Value))
            .ToList();

        Assert.Equal(
            ["fetch", "forecast", "validate"],
            commands.Select(line => line.Arguments[0]).Intersect(["fetch", "forecast", "validate"])
        );
        Assert.All(commands, line => Assert.Empty(FlusionApp.CreateRoot().Parse(line.Arguments).Errors));
    }

    private static IEnumerable<string> AnchorsOf(string page) =>
        Regex
            .Matches(ManualPage.TextOf(page), "^#+ (.*)$", RegexOptions.Multiline)
            .Select(heading =>
                Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w\- ]", "").Replace(' ', '-')
            );

    private static void Run(CodeBlock block, TempFolder folder)
    {
        if (block.FileName is { } name)
        {
            folder.Write(name, block.Text[(block.Text.IndexOf('\n') + 1)..]);
        }

        foreach (var command in block.Runs ? block.Commands : [])
        {
            var line = ShellLine.Parse(command);
            Assert.True(line.Program == "flusion", $"Only Flusion's commands can be run: {command}");
            var run = Tool.Run(line.Expanded());
            Assert.True(run.ExitCode == 0, $"{command}\nExit code {run.ExitCode}: {run.Error}{run.Out}");
            if (line.OutputFile is not null)
            {
                folder.Write(line.OutputFile, run.Out);
            }
        }
    }
}
