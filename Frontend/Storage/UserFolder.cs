namespace SapiVoices;

/// <summary>Where the user's own dictionaries, settings, voices and logs live.</summary>
public static class UserFolder
{
    /// <summary>SAPIVOICES_HOME if set; otherwise %APPDATA%\SapiVoices or ~/.config/SapiVoices. It may not exist yet.</summary>
    public static string Default => Environment.GetEnvironmentVariable("SAPIVOICES_HOME") is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify), "SapiVoices");
}
