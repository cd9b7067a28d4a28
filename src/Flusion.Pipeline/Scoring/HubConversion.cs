using Flusion.Hubs;
using Flusion.IO.Tables;

namespace Flusion.Pipeline.Scoring;

/// <summary>Writes a hub's forecasts in another layout, with their values unchanged.</summary>
/// <param name="Layout">The layout to write.</param>
/// <param name="Writer">Its writer.</param>
/// <param name="Team">The team of models whose id names none.</param>
internal sealed record HubConversion(HubLayout Layout, HubWriter Writer, string Team)
{
    /// <summary>
    /// Nothing is written unless every model has a name of its own, and no file that was read is replaced.
    /// </summary>
    /// <returns>The files written.</returns>
    public IReadOnlyList<string> Run(
        HubFiles source,
        ForecastFilter filter,
        string outFolder,
        Workers workers,
        IRunLog log
    )
    {
        var hub = HubReader.Read(source, filter, workers, log);
        var models = hub
            .Models.Select(model =>
                (
                    Name: NameOf(model.ModelId, log),
                    Forecasts: model.Forecasts.Select(Layout.Adapt).OfType<Forecast>().ToList()
                )
            )
            .ToList();
        var dropped = hub
            .Forecasts.Where(forecast => Layout.Adapt(forecast) is null)
            .CountBy(forecast => $"{forecast.Prediction.Type.Name()} forecasts of \"{forecast.Task.Target}\"")
            .Select(kind => $"{kind.Key} ({kind.Value.Text()})")
            .ToList();
        var kept = models.SelectMany(model => model.Forecasts).ToList();
        if (kept.Count == 0)
        {
            throw new InputException(
                $"The {Layout.Name} layout cannot hold {Wording.List(dropped)}.",
                "Choose another --layout."
            );
        }

        var writer =
            Writer is InflucastWriter influcast
            && kept.Exists(forecast => forecast.Task.Target != InflucastLayout.FirstTarget)
                ? influcast with
                {
                    TargetColumn = true,
                }
                : Writer;
        RefuseOverwriting(
            source,
            models.SelectMany(model =>
                model
                    .Forecasts.Select(forecast => forecast.Task.ReferenceDate)
                    .Distinct()
                    .Select(round => writer.PathOf(outFolder, model.Name, round))
            )
        );
        if (dropped.Count > 0)
        {
            log.Warn($"Left out what the {Layout.Name} layout cannot hold: {Wording.List(dropped)}.");
        }

        if (
            Writer is InflucastWriter or IliBinWriter
            && kept.Exists(forecast => forecast.Task.ReferenceDate.DayOfWeek != Layout.Calendar.Weeks.LastDayOfWeek)
        )
        {
            log.Warn(
                $"The {Layout.Name} layout has week numbers instead of dates, "
                    + $"so each date becomes the {Layout.Calendar.Weeks.LastDayOfWeek} of its week."
            );
        }

        using var progress = (models.Count > 1 ? log : SilentLog.Instance).Start("Writing models", models.Count);
        return
        [
            .. workers
                .Map(models, model =>
                {
                    var files = (writer with { KeepValues = true }).Write(outFolder, model.Name, model.Forecasts);
                    progress.Advance();
                    return files;
                })
                .SelectMany(files => files),
        ];
    }

    private static void RefuseOverwriting(HubFiles source, IEnumerable<string> paths)
    {
        var taken = source.Files.Select(file => Path.GetFullPath(file.Path)).ToHashSet();
        if (paths.FirstOrDefault(path => !taken.Add(Path.GetFullPath(path))) is { } clash)
        {
            throw new InputException(
                new SourceLine(clash),
                "this would replace a file that is being converted, or is due for two models or rounds.",
                "Choose another --out, or convert fewer at once."
            );
        }
    }

    private ModelName NameOf(string modelId, IRunLog log)
    {
        var parts = Array.ConvertAll(modelId.Split('-', 2), part =>
            string.Concat(part.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'))
        );
        var name = ModelName.Parse(string.Join('-', parts), Team);
        if (name.Id != modelId)
        {
            log.Note($"{modelId} is written as {name.Id}.");
        }

        return name;
    }
}
