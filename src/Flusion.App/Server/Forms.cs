using Flusion.App.Pages;
using Flusion.App.Saved;
using Flusion.App.Work;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Flusion.App.Server;

/// <summary>Reads what the pages' forms send.</summary>
internal static class Forms
{
    /// <summary>The largest upload, with room for the names and boundaries between its files.</summary>
    public const long MostRequestBytes = Upload.MostBytes + 1_000_000L;

    /// <summary>A form may have a box to tick for each column of the widest table, twice over.</summary>
    private const int MostFields = 2 * IO.Text.InputLimits.UserTableColumns;

    /// <exception cref="BadHttpRequestException">It is too large. If it says so, nothing of it is read.</exception>
    public static async Task<IFormCollection> Read(HttpRequest request)
    {
        if (request.ContentLength > MostRequestBytes)
        {
            throw new BadHttpRequestException("The request is too large.", StatusCodes.Status413PayloadTooLarge);
        }

        if (!request.HasFormContentType)
        {
            return FormCollection.Empty;
        }

        try
        {
            var limits = new FormOptions { MultipartBodyLengthLimit = MostRequestBytes, ValueCountLimit = MostFields };
            return await request.ReadFormAsync(limits, request.HttpContext.RequestAborted);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new InputException(new Message("app-upload-broken", ("cause", failure.Message)), failure);
        }
    }

    public static List<Upload> Uploads(this IFormCollection form)
    {
        if (form.Files.Count > Upload.MostFiles)
        {
            throw new BadHttpRequestException("There are too many files.", StatusCodes.Status413PayloadTooLarge);
        }

        return form.Files.Count > 0
            ? [.. form.Files.Select(file => new Upload(file.FileName, file.OpenReadStream))]
            : throw new InputException(new Message("app-no-file"));
    }

    /// <summary>
    /// The settings after a form. Those that it showed get its values, and lose theirs if it sends none. Those of a
    /// choice are laid over the rest.
    /// </summary>
    public static List<Setting> ApplyTo(this IFormCollection form, IReadOnlyList<Setting> settings)
    {
        var shown = form[Controls.ShownField].OfType<string>().Where(SettingLabels.IsKnown).Distinct().ToList();
        var entered = shown.SelectMany(name =>
            form[name]
                .Where(value => !string.IsNullOrWhiteSpace(value))
                .Select(value => new Setting(name, AppSettings.Switches.Contains(name) ? null : value))
        );
        var chosen = form[Controls.ChoiceField].OfType<string>().Select(SettingText.Parse);
        var kept = settings.Where(setting => !shown.Contains(setting.Name));
        return kept.Concat(entered).With([.. chosen.Where(setting => SettingLabels.IsKnown(setting.Name))]);
    }
}
