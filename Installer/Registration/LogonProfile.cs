using System.Runtime.Versioning;

namespace SapiVoices.Installer.Registration;

/// <summary>The profile that the engine reads on the logon and UAC screens, where a screen reader runs as SYSTEM.</summary>
[SupportedOSPlatform("windows")]
internal static class LogonProfile
{
    /// <summary>Windows sends 32-bit programs to a profile of their own.</summary>
    private static IEnumerable<string> Folders => new[] { Environment.SpecialFolder.System, Environment.SpecialFolder.SystemX86 }
        .Select(system => Environment.GetFolderPath(system, Environment.SpecialFolderOption.DoNotVerify))
        .Select(system => Path.Combine(system, @"config\systemprofile\AppData\Roaming\SapiVoices"))
        .Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>Makes its settings and dictionaries those of a user's folder.</summary>
    /// <exception cref="InvalidDataException">The user's settings are damaged.</exception>
    public static void CopyFrom(string userFolder)
    {
        var settings = new SettingsFile(userFolder);
        if (settings.Problem is { } problem)
            throw new InvalidDataException(problem);
        var dictionaries = DictionariesIn(userFolder).ToDictionary(path => Path.GetRelativePath(userFolder, path), File.ReadAllBytes);
        SapiSetup.AsAdministrator(() =>
        {
            foreach (string folder in Folders)
            {
                new SettingsFile(folder).Save(settings.Current);
                foreach (var (name, bytes) in dictionaries)
                    AtomicFile.Write(Path.Combine(folder, name), stream => stream.Write(bytes));
                foreach (string old in DictionariesIn(folder).Where(path => !dictionaries.ContainsKey(Path.GetRelativePath(folder, path))))
                    File.Delete(old);
            }
        });
    }

    public static void Remove() => SapiSetup.AsAdministrator(() =>
    {
        foreach (string folder in Folders)
        {
            try
            {
                // Directory.Exists would hide a lack of rights.
                Directory.Delete(folder, recursive: true);
            }
            catch (DirectoryNotFoundException)
            {
                // Nothing was copied.
            }
        }
    });

    private static string[] DictionariesIn(string userFolder) =>
        Path.Combine(userFolder, "dictionaries") is var folder && Directory.Exists(folder) ? Directory.GetFiles(folder, "*.txt") : [];
}
