namespace SapiVoices.Hosts;

internal static class OwnProgram
{
    /// <summary>The file that another program must run to start sapivoices, even if this run began as <c>dotnet sapivoices.dll</c>.</summary>
    public static string Path => Environment.ProcessPath is { } running && System.IO.Path.GetFileNameWithoutExtension(running) != "dotnet"
        ? running
        : System.IO.Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "sapivoices.exe" : "sapivoices");
}
