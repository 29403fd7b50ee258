namespace SapiVoices.Hosts;

/// <summary>Where other programs on Linux look for a user's files. They may not exist yet.</summary>
internal static class XdgFolders
{
    public static string Config => Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify);

    public static string Data => Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
}
