using System.Runtime.Versioning;
using System.Text.Json;
using Microsoft.Win32;

namespace SapiVoices.Hosts.Browser;

/// <summary>Tells browsers of the Chromium family where the host is, and which extension may start it.</summary>
/// <param name="program">The full path of sapivoices.</param>
/// <param name="machineWide">For every user rather than this one.</param>
internal sealed class HostRegistration(string program, bool machineWide)
{
    private const string ManifestName = $"{BrowserExtension.HostName}.json";

    // Brave, Vivaldi and Opera look under Chrome's name on Windows, and in /etc on Linux.
    private static readonly string[] RegistryVendors = [@"Google\Chrome", "Chromium", @"Microsoft\Edge"];
    private static readonly string[] SystemFolders = ["/etc/opt/chrome", "/etc/chromium", "/etc/opt/edge"];
    private static readonly string[] ProfileFolders = ["google-chrome", "chromium", "microsoft-edge", "BraveSoftware/Brave-Browser", "vivaldi"];

    public void Register()
    {
        foreach (string path in ManifestPaths())
            AtomicFile.Write(path, WriteManifest);
        if (OperatingSystem.IsWindows())
        {
            using var software = OpenSoftwareKey();
            foreach (string vendor in RegistryVendors)
            {
                using var key = software.CreateSubKey(KeyOf(vendor));
                key.SetValue(null, ManifestPaths().Single());
            }
        }
    }

    public void Unregister()
    {
        if (OperatingSystem.IsWindows())
        {
            using var software = OpenSoftwareKey();
            foreach (string vendor in RegistryVendors)
                software.DeleteSubKey(KeyOf(vendor), throwOnMissingSubKey: false);
        }

        foreach (string path in ManifestPaths().Where(File.Exists))
            File.Delete(path);
    }

    private IEnumerable<string> ManifestPaths()
    {
        if (OperatingSystem.IsWindows())
            return [Path.Combine(machineWide ? Path.GetDirectoryName(program)! : UserFolder.Default, ManifestName)];
        return machineWide
            ? SystemFolders.Select(folder => Path.Combine(folder, "native-messaging-hosts", ManifestName))
            : ProfileFolders.Select(folder => Path.Combine(XdgFolders.Config, folder, "NativeMessagingHosts", ManifestName));
    }

    private void WriteManifest(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true });
        json.WriteStartObject();
        json.WriteString("name", BrowserExtension.HostName);
        json.WriteString("description", "SapiVoices speech engine");
        json.WriteString("path", program);
        json.WriteString("type", "stdio");
        json.WriteStartArray("allowed_origins");
        json.WriteStringValue(BrowserExtension.Origin);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static string KeyOf(string vendor) => $@"{vendor}\NativeMessagingHosts\{BrowserExtension.HostName}";

    /// <summary>Browsers of either width look in the 32-bit view first.</summary>
    [SupportedOSPlatform("windows")]
    private RegistryKey OpenSoftwareKey()
    {
        using var hive = RegistryKey.OpenBaseKey(machineWide ? RegistryHive.LocalMachine : RegistryHive.CurrentUser, RegistryView.Registry32);
        return hive.CreateSubKey("Software");
    }
}
