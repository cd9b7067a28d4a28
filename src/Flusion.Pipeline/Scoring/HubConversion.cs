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
        var models = hub.Models.Select(model => Adapt(model, log)).ToList();
        var kept = models.SelectMany(model => model.Forecasts).ToList();
        var dropped = hub
            .Forecasts.Where(forecast => Layout.Adapt(forecast) is null)
            .CountBy(forecast => $"{forecast.Prediction.Type.Name()} forecasts of \"{forecast.Task.Target}\"")
            .Select(kind => $"{kind.Key} ({kind.Value.Text()})")
            .ToList();
        if (kept.Count == 0)
        {
            throw new InputException(
                $"The {Layout.Name} layout cannot hold {Wording.List(dropped)}.",
                "Choose another --layout."
            );
        }

        var paths = models.SelectMany(model => PathsOf(model, outFolder)).ToList();
        RefuseOverwriting(source, paths);
        WarnOfLosses(dropped, kept, log);

        var writer = WriterFor(kept) with
        {
            KeepValues = true,
            KeepOtherFormats = LiesBesideSource(paths, source, log),
        };
        var columns = new SourceColumns(source);
        using var progress = (models.Count > 1 ? log : SilentLog.Instance).Start("Writing models", models.Count);

        List<string> WriteModel(ConvertedModel model)
        {
            var files = new List<string>();
            foreach (var round in model.Forecasts.GroupBy(forecast => forecast.Task.ReferenceDate))
            {
                var ofRound = writer;
                if (writer is HubverseWriter hubverse)
                {
                    var own = columns.For(source.Configuration?.FindRound(round.Key.Iso()), [.. round]);
                    ofRound = hubverse with { Columns = [.. own.OrderBy(column => column.Role)] };
                }

                files.AddRange(ofRound.Write(outFolder, model.Name, round));
            }

            progress.Advance();
            return files;
        }

        return [.. workers.Map(models, WriteModel).SelectMany(files => files)];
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

    private static string WithHubLetters(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));

    private ConvertedModel Adapt(ModelForecasts model, IRunLog log) =>
        new(NameOf(model.ModelId, log), [.. model.Forecasts.Select(Layout.Adapt).OfType<Forecast>()]);

    private IEnumerable<string> PathsOf(ConvertedModel model, string outFolder) =>
        model
            .Forecasts.Select(forecast => forecast.Task.ReferenceDate)
            .Distinct()
            .Select(round => Writer.PathOf(outFolder, model.Name, round));

    /// <summary>Without its column, Influcast's target would be read back as ILI.</summary>
    private HubWriter WriterFor(List<Forecast> forecasts) =>
        Writer is InflucastWriter influcast
        && forecasts.Exists(forecast => forecast.Task.Target != InflucastLayout.FirstTarget)
            ? influcast with
            {
                TargetColumn = true,
            }
            : Writer;

    /// <summary>Whether a hub is converted in place, so that the files in the other format are the originals.</summary>
    private bool LiesBesideSource(List<string> paths, HubFiles source, IRunLog log)
    {
        var originals = source.Files.Select(file => Path.GetFullPath(file.Path)).ToHashSet();
        var beside = paths
            .SelectMany(Writer.OtherFormatsOf)
            .Select(Path.GetFullPath)
            .FirstOrDefault(originals.Contains);
        if (beside is not null)
        {
            log.Warn($"The originals, such as {beside}, are kept. Remove them, since a hub takes one file per round.");
        }

        return beside is not null;
    }

    private void WarnOfLosses(List<string> dropped, List<Forecast> kept, IRunLog log)
    {
        if (dropped.Count > 0)
        {
            log.Warn($"Left out what the {Layout.Name} layout cannot hold: {Wording.List(dropped)}.");
        }

        var lastDay = Layout.Calendar.Weeks.LastDayOfWeek;
        var hasWeekNumbers = Writer is InflucastWriter or IliBinWriter;
        if (hasWeekNumbers && kept.Exists(forecast => forecast.Task.ReferenceDate.DayOfWeek != lastDay))
        {
            log.Warn(
                $"The {Layout.Name} layout has week numbers instead of dates, "
                    + $"so each date becomes the {lastDay} of its week."
            );
        }
    }

    private ModelName NameOf(string modelId, IRunLog log)
    {
        var parts = modelId.Split('-', 2).Select(WithHubLetters);
        var name = ModelName.Parse(string.Join('-', parts), Team);
        if (name.Id != modelId)
        {
            log.Note($"{modelId} is written as {name.Id}.");
        }

        return name;
    }

    private sealed record ConvertedModel(ModelName Name, List<Forecast> Forecasts);
}
