using System.Runtime.InteropServices;

namespace Flusion.Models.Boosting;

/// <summary>Finds the native library when the first tree is fitted, so that everything else works without it.</summary>
internal static class LightGbmLibrary
{
    public const string Name = "lib_lightgbm";

    private const string PathVariable = "FLUSION_LIGHTGBM";

    private static readonly Lazy<nint> Handle = new(() =>
    {
        var handle = Load(Environment.GetEnvironmentVariable(PathVariable));
        NativeLibrary.SetDllImportResolver(typeof(LightGbmLibrary).Assembly, (name, _, _) => name == Name ? handle : 0);
        return handle;
    });

    private static Message HowToGetIt => new Message("lightgbm-how", ("variable", PathVariable));

    /// <exception cref="UnavailableException">No copy of the library loads.</exception>
    public static void EnsureLoaded() => _ = Handle.Value;

    /// <summary>Loads the chosen file, or else the bundled library, or else a copy from a package manager.</summary>
    public static nint Load(string? chosenPath)
    {
        if (!string.IsNullOrEmpty(chosenPath))
        {
            if (
                NativeLibrary.TryLoad(chosenPath, out var chosen)
                && NativeLibrary.TryGetExport(chosen, "LGBM_BoosterCreate", out _)
            )
            {
                return chosen;
            }

            throw new UnavailableException(
                new Message(
                    "lightgbm-not-at-path",
                    ("variable", PathVariable),
                    ("path", chosenPath),
                    ("how", HowToGetIt)
                )
            );
        }

        if (
            NativeLibrary.TryLoad(Name, typeof(LightGbmLibrary).Assembly, null, out var handle)
            || SystemCopies().Any(path => NativeLibrary.TryLoad(path, out handle))
        )
        {
            return handle;
        }

        throw new UnavailableException(
            new Message("lightgbm-missing", ("machine", RuntimeInformation.RuntimeIdentifier), ("how", HowToGetIt))
        );
    }

    private static IEnumerable<string> SystemCopies()
    {
        var file =
            Name
            + (
                OperatingSystem.IsWindows() ? ".dll"
                : OperatingSystem.IsMacOS() ? ".dylib"
                : ".so"
            );
        string?[] prefixes =
        [
            Environment.GetEnvironmentVariable("CONDA_PREFIX"),
            "/opt/homebrew",
            "/usr/local",
            "/home/linuxbrew/.linuxbrew",
            "/usr",
        ];
        return prefixes
            .OfType<string>()
            .SelectMany(prefix =>
                new[] { Path.Combine(prefix, "lib", file), Path.Combine(prefix, "Library", "bin", file) }
            );
    }
}
