using System.Runtime.Versioning;
using Microsoft.Win32;

namespace SapiVoices.Installer.Registration;

/// <summary>
/// Keeps one of the setup program's release folders on the machine's PATH.
/// NSIS would cut a long PATH short, and Environment would expand its %variables%.
/// </summary>
[SupportedOSPlatform("windows")]
internal static class SystemPath
{
    /// <summary>Adds the folder in place of the releases beside it.</summary>
    public static void Add(string release) => Edit(folders => OtherThanReleases(folders, release).Append(release));

    /// <summary>Takes out the folder and the releases beside it.</summary>
    public static void Remove(string release) => Edit(folders => OtherThanReleases(folders, release));

    private static IEnumerable<string> OtherThanReleases(string[] folders, string release) => folders.Where(folder =>
        !folder.StartsWith(Path.Join(Path.GetDirectoryName(release), Installation.ReleasePrefix), StringComparison.OrdinalIgnoreCase));

    private static void Edit(Func<string[], IEnumerable<string>> edit)
    {
        using var key = Registry.LocalMachine.CreateSubKey(@"SYSTEM\CurrentControlSet\Control\Session Manager\Environment");
        string path = key.GetValue("Path", "", RegistryValueOptions.DoNotExpandEnvironmentNames) as string ?? "";
        key.SetValue("Path", string.Join(';', edit(path.Split(';'))), RegistryValueKind.ExpandString);
    }
}
