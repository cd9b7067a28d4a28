using System.Text;
using Flusion.Cli;

UnicodeLibrary.MakeOptional();

using var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // The first Ctrl-C stops at the next safe point; a second one ends the process at once.
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return FlusionApp.Run(args, Console.Out, Console.Error, isTerminal: !Console.IsErrorRedirected, interrupt.Token);

/// <summary>Declared here, since ASP.NET Core would otherwise make the class public.</summary>
internal static partial class Program;
