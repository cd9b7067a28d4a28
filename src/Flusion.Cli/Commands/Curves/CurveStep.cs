namespace Flusion.Cli.Commands.Curves;

/// <summary>A command beneath <c>flusion curves</c>.</summary>
internal abstract class CurveStep(string name, string description) : CliCommand(name, description)
{
    public override bool IsSubcommand => true;
}
