using Flusion.IO.Output;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>Saves a report, whole or not at all.</summary>
internal static class ReportFile
{
    /// <summary>The file's name in a run's folder.</summary>
    public const string Name = "report.html";

    public static void Write(string path, Report report, MessageWriter? language = null) =>
        AtomicFile.Write(path, stream => ReportPage.Write(stream, report, language));
}
