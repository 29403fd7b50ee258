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

    public static string Folder => Path.Combine(AppContext.BaseDirectory, "BrowserExtension");
}
