using Flusion.App.Saved;
using Flusion.App.Server;
using Flusion.App.Work;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;

namespace Flusion.App;

/// <summary>How the app is started.</summary>
internal sealed record AppOptions
{
    /// <summary>The folder of saved tables; if null, Flusion's in the user's local application data.</summary>
    public string? Home { get; init; }

    /// <summary>0 for any that is free.</summary>
    public int Port { get; init; }

    /// <summary>If null, the one that the user picked before, or else the browser's.</summary>
    public string? Language { get; init; }

    /// <summary>A file, or a folder of exports, to save as a table and open first.</summary>
    public string? Table { get; init; }

    /// <summary>The threads, the clock, and the log for failures that nobody foresaw.</summary>
    public RunOptions Run { get; init; } = new();
}

/// <summary>The running app. Disposing it cancels any work and stops the server.</summary>
internal sealed class LocalApp : IAsyncDisposable
{
    private readonly LoopbackHost host;
    private readonly Routes routes;
    private readonly JobQueue jobs;

    private LocalApp(LoopbackHost host, Routes routes, JobQueue jobs) =>
        (this.host, this.routes, this.jobs) = (host, routes, jobs);

    /// <summary>The first page, with the secret that admits a browser.</summary>
    public string Address => $"{Origin}{routes.FirstPage}?token={routes.Admission.Token}";

    /// <summary>Leads to <see cref="Address"/> once, and so may stand on a browser's command line.</summary>
    public string OneTimeAddress => $"{Origin}/?ticket={routes.Admission.Ticket}";

    /// <summary>Ends when the user closes the app from its page.</summary>
    public Task Quit => routes.Quit;

    private string Origin => $"http://127.0.0.1:{host.Port.Text()}";

    public static async Task<LocalApp> Start(AppOptions options)
    {
        var store = new TableStore(options.Home ?? UsualHome());
        var jobs = new JobQueue(store, options.Run);
        var routes = new Routes(store, jobs, new LanguageChoice(store.Home, options.Language), options.Run.Log)
        {
            FirstPage = options.Table is { } path ? Pages.Screen.PathOf(Import(store, path)) : "/",
        };
        var host = await LoopbackHost.Start(options.Port, Forms.MostRequestBytes, routes.Handle);
        return new LocalApp(host, routes, jobs);
    }

    public async ValueTask DisposeAsync()
    {
        await host.DisposeAsync();
        await jobs.DisposeAsync();
    }

    // Unlike the user's documents, this folder is not copied to a cloud or a roaming profile.
    private static string UsualHome() =>
        Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "Flusion"
        );

    private static SavedTable Import(TableStore store, string path)
    {
        var isFolder = Directory.Exists(path);
        var files = isFolder ? Directory.GetFiles(path).Where(UserTableReader.MayHoldTable) : [path];
        var uploads = files.Where(File.Exists).Order(StringComparer.Ordinal).Select(Upload.OfFile).ToList();
        if (uploads.Count == 0)
        {
            throw new InputException(new Message("app-no-such-table").At(new SourceLine(path)));
        }

        return store.FindOrCreate(uploads, isFolder ? ShownName.Of(new DirectoryInfo(path).Name) : null);
    }
}
