using System.Runtime.InteropServices;

namespace Flusion.Cli;

/// <summary>
/// On Linux, .NET stops at once without the system's Unicode library, ICU. Flusion needs that only to match place
/// names whatever their accents, so a bare server or container runs without it.
/// </summary>
internal static class UnicodeLibrary
{
    // The range of versions that the runtime itself looks for.
    private const int OldestVersion = 60;
    private const int NewestVersion = 90;

    /// <summary>Must run before any text is compared or formatted.</summary>
    public static void MakeOptional()
    {
        if (OperatingSystem.IsLinux() && !IsInstalled())
        {
            AppContext.SetSwitch("System.Globalization.Invariant", true);
        }
    }

    private static bool IsInstalled()
    {
        for (var version = NewestVersion; version >= OldestVersion; version--)
        {
            // A positive number is written without asking any culture, which would load the library.
            if (NativeLibrary.TryLoad("libicuuc.so." + version.ToString((IFormatProvider?)null), out _))
            {
                return true;
            }
        }

        return false;
    }
}
