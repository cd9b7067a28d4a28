using Flusion.Pipeline.Tables;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// A table's forecast and the answers to some <see cref="Questions"/>, as the files of <c>flusion forecast TABLE</c>
/// have them. A frame about something that was not asked has no rows.
/// </summary>
public sealed class TableAnswers
{
    private readonly TableForecast forecast;
    private readonly Action<string> writeReport;

    internal TableAnswers(TableForecast forecast, Action<string> writeReport)
    {
        this.forecast = forecast;
        this.writeReport = writeReport;
    }

    /// <summary>The answers in words. The series that are likeliest to pass the first threshold come first.</summary>
    public IReadOnlyList<string> Sentences =>
        [.. forecast.Answers.Series.SelectMany(series => series.Sentences).Select(LibraryWords.Writer.Write)];

    /// <summary>The rows of <c>forecast.csv</c>, with the total over all series if that was asked for.</summary>
    public DataFrame Forecast() => FrameConversion.ToFrame(TableResults.Intervals(forecast));

    /// <summary>The rows of <c>quantiles.csv</c>.</summary>
    public DataFrame Quantiles() => FrameConversion.ToFrame(TableResults.Quantiles(forecast));

    /// <summary>The rows of <c>totals.csv</c>: the sum over the steps ahead, or the mean of a level or rate.</summary>
    public DataFrame Totals() => FrameConversion.ToFrame(new AnswerRows(forecast).Totals());

    /// <summary>The rows of <c>chances.csv</c>: the chance of passing each threshold, in and by each step.</summary>
    public DataFrame Chances() => FrameConversion.ToFrame(new AnswerRows(forecast).Chances());

    /// <summary>The rows of <c>peaks.csv</c>: the date and height of the present season's or wave's peak.</summary>
    public DataFrame Peaks() => FrameConversion.ToFrame(new AnswerRows(forecast).Peaks());

    /// <summary>The rows of <c>samples.csv</c>: the draws, which are joint over steps and series.</summary>
    public DataFrame Samples() => FrameConversion.ToFrame(new AnswerRows(forecast).Samples());

    /// <summary>Writes the web page of the forecast, with these answers.</summary>
    public void WriteReport(string path) => writeReport(path);
}
