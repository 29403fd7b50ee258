namespace SapiVoices.Hosts.Browser;

/// <summary>The names by which the browser, the extension and the host know each other.</summary>
internal static class BrowserExtension
{
    /// <summary>Fixed by the key in the extension's manifest.</summary>
    public const string Id = "ckfbojkiahkghafjffangnfgoiebcbia";

    /// <summary>A browser starts its host with the calling extension's origin as the first argument.</summary>
    public const string OriginPrefix = "chrome-extension://";

    public const string Origin = $"{OriginPrefix}{Id}/";

    public const string HostName = "org.sapivoices.engine";

    /// <summary>Beside the program, or one folder up, where the Windows setup program keeps it through upgrades.</summary>
    public static string Folder => Array.Find([FolderIn("."), FolderIn("..")], Directory.Exists) ?? FolderIn(".");

    private static string FolderIn(string place) => Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, place, "BrowserExtension"));
}
