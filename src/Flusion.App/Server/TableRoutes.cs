using System.Text.Json.Nodes;
using Flusion.App.Pages;
using Flusion.App.Saved;
using Flusion.App.Work;
using Microsoft.AspNetCore.Http;

namespace Flusion.App.Server;

/// <summary>The pages and actions of one saved table, for one request.</summary>
internal sealed class TableRoutes(TableStore store, JobQueue jobs, Screen screen, HttpResponse response)
{
    /// <summary>Work that ends sooner needs no page to wait on. A page that waits asks this often.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(700);

    /// <summary>Null if the table has no such page.</summary>
    public Task? Dispatch(string method, SavedTable table, string[] path, IFormCollection form) =>
        (method, path) switch
        {
            ("GET", []) => ShowReading(table),
            ("GET", ["forecast"]) => ShowForecast(table),
            ("GET", ["progress"]) => TellProgress(table),
            ("GET", ["files"]) => response.Page(FilesPage.Of(screen, table)),
            ("GET", ["show", var name]) => SendResult(table, name, isDownload: false),
            ("GET", ["download", var name]) => SendResult(table, name, isDownload: true),
            ("POST", []) => GoTo(Settle(table, form)),
            ("POST", ["forecast"]) => StartForecast(Settle(table, form)),
            ("POST", ["cancel"]) => Cancel(table),
            ("POST", ["exports"]) => AddExports(table, form),
            ("POST", ["files"]) => GoTo(Rename(table, form["name"]), "files"),
            ("POST", ["remove"]) => RemoveExport(table, form["file"].ToString()),
            ("POST", ["delete"]) => Delete(table),
            _ => null,
        };

    private Task GoTo(SavedTable table, string page = "") => response.SeeOther(screen.Link(table, page));

    private async Task ShowReading(SavedTable table)
    {
        var job = jobs.Read(table, screen.Words);
        if (job is { IsForecast: true, Completion.IsCompleted: false })
        {
            await GoTo(table, "forecast");
        }
        else if (job.Reading is null && !await job.EndsWithin(Patience))
        {
            await response.Page(WaitingPage.Of(screen, table, job));
        }
        else if (job.Reading is { } reading)
        {
            await response.Page(new ReadingPage(screen, table, reading.Table).Show(job.Problem));
        }
        else
        {
            // Without a problem, another tab has cancelled it.
            await (
                job.Problem is { } problem ? response.Page(new ProblemPage(screen, table, problem).Show()) : GoTo(table)
            );
        }
    }

    private Task ShowForecast(SavedTable table)
    {
        var job = jobs.Current(table);
        if (job is { IsForecast: true, Completion.IsCompleted: false })
        {
            return response.Page(WaitingPage.Of(screen, table, job));
        }

        // The job may have ended after the table was looked up.
        return job?.Problem is null && store.Find(table.Id) is { Forecast: { } forecast } now
            ? response.Page(new ForecastPage(screen, now, forecast).Show())
            : GoTo(table);
    }

    private async Task TellProgress(SavedTable table)
    {
        var job = jobs.Current(table);
        var state = new JsonObject { ["isOver"] = job is null || await job.EndsWithin(Patience) };
        if (job is not null)
        {
            state["stage"] = screen.Words.Statement(job.Stage);
            state["share"] = job.Progress;
        }

        await response.Text(state.ToJsonString(), ".json");
    }

    private Task? SendResult(SavedTable table, string name, bool isDownload)
    {
        var isResult = table.Forecast?.Files.Contains(name) == true && Path.GetFileName(name) == name;
        var path = Path.Combine(isResult ? table.ResultsFolder : table.Folder, name);
        var exists = (isResult || name == SavedTable.Workbook) && File.Exists(path);
        return exists ? response.ResultFile(path, isDownload) : null;
    }

    private SavedTable Settle(SavedTable table, IFormCollection form) =>
        form.ApplyTo(table.Settings).SequenceEqual(table.Settings)
            ? table
            : store.Update(table.Id, now => now with { Settings = form.ApplyTo(now.Settings) });

    private Task StartForecast(SavedTable table)
    {
        jobs.Forecast(table, screen.Words);
        return GoTo(table, "forecast");
    }

    private Task Cancel(SavedTable table)
    {
        // A table's page would start reading it again.
        var isRead = jobs.Current(table)?.Reading is not null;
        _ = jobs.Cancel(table.Id);
        return isRead ? GoTo(table) : GoTo(table, "files");
    }

    /// <summary>A table that was forecast before has nothing left to ask, so its forecast starts at once.</summary>
    private Task AddExports(SavedTable table, IFormCollection form)
    {
        var changed = store.ChangeExports(table.Id, form.Uploads(), removedFile: form["replaces"]);
        return changed.Forecast is null ? GoTo(changed) : StartForecast(changed);
    }

    private SavedTable Rename(SavedTable table, string? name) =>
        string.IsNullOrWhiteSpace(name) ? table : store.Update(table.Id, now => now with { Name = ShownName.Of(name) });

    private Task RemoveExport(SavedTable table, string file) =>
        table.Exports is [var only] && only.File == file
            ? Delete(table)
            : GoTo(store.ChangeExports(table.Id, [], file));

    private async Task Delete(SavedTable table)
    {
        await jobs.Cancel(table.Id);
        store.Delete(table.Id);
        await response.SeeOther(screen.Link("/"));
    }
}
