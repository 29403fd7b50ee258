using System.Diagnostics;
using System.Text;
using Microsoft.Win32;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>The registry and programs of the machine under test, reached without the installer's own code.</summary>
internal static class Machine
{
    public const string TokensKey = @"SOFTWARE\Microsoft\Speech\Voices\Tokens";

    public static readonly string ClassKey = $@"SOFTWARE\Classes\CLSID\{EngineDll.ClassId:B}";

    public static RegistryKey View64 { get; } = RegistryKey.OpenBaseKey(RegistryHive.LocalMachine, RegistryView.Registry64);

    public static RegistryKey View32 { get; } = RegistryKey.OpenBaseKey(RegistryHive.LocalMachine, RegistryView.Registry32);

    public static RegistryKey OwnView => Environment.Is64BitProcess ? View64 : View32;

    public static string Shortcut =>
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.CommonPrograms), "SapiVoices settings.lnk");

    /// <summary>Where SYSTEM's %APPDATA% leads, for programs of each width.</summary>
    public static IEnumerable<string> LogonProfiles => (Environment.Is64BitProcess ? ["System32", "SysWOW64"] : new[] { "System32" })
        .Select(system => $@"%SystemRoot%\{system}\config\systemprofile\AppData\Roaming\SapiVoices")
        .Select(Environment.ExpandEnvironmentVariables);

    public static string[] ShippedVoices => [.. Directory.GetFiles(Path.Combine(Published.Folder, "VoiceData", "voices"), "*.voice").Select(Path.GetFileNameWithoutExtension)];

    /// <summary>Skips tests that would need more rights, or would replace the developer's own installation.</summary>
    public static void RequireFreeRegistry()
    {
        if (View64.EnginePath() is not null)
            Assert.Ignore("SapiVoices is installed on this machine, and the test would replace it.");
        try
        {
            View64.CreateSubKey(TokensKey).Dispose();
        }
        catch (UnauthorizedAccessException)
        {
            Assert.Ignore("Only an administrator can register voices.");
        }
    }

    public static object Value(this RegistryKey view, string path, string name = "")
    {
        using var key = view.OpenSubKey(path);
        return key?.GetValue(name, null, RegistryValueOptions.DoNotExpandEnvironmentNames);
    }

    public static string EnginePath(this RegistryKey view) => (string)view.Value($@"{ClassKey}\InprocServer32");

    public static string FileOf(this RegistryKey view, string voice) => (string)view.Value($@"{TokensKey}\SapiVoices_{voice}", "Voice");

    public static string LanguagesOf(this RegistryKey view, string voice) =>
        (string)view.Value($@"{TokensKey}\SapiVoices_{voice}\Attributes", "Language");

    public static string[] ListedVoices(this RegistryKey view)
    {
        using var tokens = view.OpenSubKey(TokensKey);
        return [.. (tokens?.GetSubKeyNames() ?? []).Where(name => name.StartsWith("SapiVoices_", StringComparison.Ordinal)).Select(name => name["SapiVoices_".Length..])];
    }

    public static (int ExitCode, string Output) Run(string program, string arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        });
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return (process.ExitCode, output);
    }
}
