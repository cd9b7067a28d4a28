using Flusion.App.Pages;
using Flusion.App.Saved;
using Flusion.App.Work;
using Microsoft.AspNetCore.Http;

namespace Flusion.App.Server;

/// <summary>Admits each request, and leads it to its page or action. A GET changes nothing that is saved.</summary>
/// <param name="store">The saved tables.</param>
/// <param name="jobs">The work on them.</param>
/// <param name="language">The language of the pages.</param>
/// <param name="log">Gets the details of a failure that nobody foresaw.</param>
internal sealed class Routes(TableStore store, JobQueue jobs, LanguageChoice language, IRunLog log)
{
    private readonly TaskCompletionSource quit = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Admission Admission { get; } = new();

    /// <summary>Ends when the user closes the app from its page.</summary>
    public Task Quit => quit.Task;

    /// <summary>Where a browser that brings the ticket is sent.</summary>
    public string FirstPage { get; init; } = "/";

    public async Task Handle(HttpContext context)
    {
        var (request, response) = (context.Request, context.Response);
        response.Protect();
        var isLocal = Admission.IsLocal(request);
        if (isLocal && Admission.Redeems(request))
        {
            await response.SeeOther(ScreenFor(request).Link(FirstPage));
            return;
        }

        if (!isLocal || !Admission.HasToken(request))
        {
            response.StatusCode = StatusCodes.Status403Forbidden;
            await response.Text(MessageWriter.For(language.For(request)).Write(new Message("app-refused")), ".txt");
            return;
        }

        try
        {
            await Dispatch(request, response);
        }
        catch (Exception failure) when (!response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var (message, status) = failure switch
            {
                BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } tooLarge => (
                    DropZone.TooLarge,
                    tooLarge.StatusCode
                ),
                InputException fault => (fault.Content, StatusCodes.Status400BadRequest),
                _ => (Failures.Explain(failure, log), StatusCodes.Status500InternalServerError),
            };
            await response.Page(NoticePage.OfFailure(ScreenFor(request), message), status);
        }
    }

    private Screen ScreenFor(HttpRequest request) => new(language.For(request), Admission.Token);

    private async Task Dispatch(HttpRequest request, HttpResponse response)
    {
        var form = HttpMethods.IsPost(request.Method) ? await Forms.Read(request) : FormCollection.Empty;
        language.Pick(form["language"]);
        var screen = ScreenFor(request);
        var path = (request.Path.Value ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries);
        var reply = (request.Method, path) switch
        {
            ("GET", []) => response.Page(HomePage.Of(screen, store)),
            ("POST", []) => response.SeeOther(screen.Link("/")),
            ("GET", ["assets", var name]) when AppAssets.Find(name) is { } text => response.Text(
                text,
                Path.GetExtension(name)
            ),
            ("POST", ["tables"]) => response.SeeOther(screen.Link(store.Create(form.Uploads()))),
            ("POST", ["example"]) => response.SeeOther(screen.Link(Example(screen))),
            ("POST", ["quit"]) => Close(response, screen),
            (_, ["tables", var id, .. var rest]) when store.Find(id) is { } table => new TableRoutes(
                store,
                jobs,
                screen,
                response
            ).Dispatch(request.Method, table, rest, form),
            _ => null,
        };
        await (
            reply
            ?? response.Page(NoticePage.OfFailure(screen, new Message("app-not-found")), StatusCodes.Status404NotFound)
        );
    }

    private SavedTable Example(Screen screen) =>
        store.FindOrCreate([Upload.Example()], screen.Words.Statement(new Message("app-example-name")));

    private async Task Close(HttpResponse response, Screen screen)
    {
        await response.Page(NoticePage.OfClosing(screen));
        await response.CompleteAsync();

        // The last page still needs its style.
        await Task.Delay(TimeSpan.FromSeconds(1));
        quit.TrySetResult();
    }
}
