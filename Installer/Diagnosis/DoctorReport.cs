using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;
using Microsoft.Win32;
using SapiVoices.Installer.Registration;

namespace SapiVoices.Installer.Diagnosis;

/// <summary>What we need to learn of a user's machine. It holds no spoken text or dictionary word, and hides the profile's path.</summary>
internal static class DoctorReport
{
    private const int LogLines = 200;

    private static readonly string[] ScreenReaders = ["nvda", "jfw", "Narrator"];

    public static void Write(string path, IEnumerable<Finding> findings)
    {
        var settings = new SettingsFile().Current;
        var report = new StringBuilder("SapiVoices report, version 1").AppendLine();
        Add("System", DescribeSystem());
        Add("Findings", findings.Select(finding => finding.ToString()));
        Add("Settings", Setting.All.Select(setting => $"{setting.Name} = {settings.ValueOf(setting.Name)}"));
        if (OperatingSystem.IsWindows())
        {
            Add("Running screen readers", RunningScreenReaders());
            Add("SAPI voices", EverySapiVoice());
        }

        Add("Engine log", EngineLogFiles.Lines().TakeLast(LogLines));
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(WithoutProfile(report.ToString()))));

        void Add(string heading, IEnumerable<string> lines) => report.AppendLine().Append("== ").AppendLine(heading)
            .AppendJoin(Environment.NewLine, lines.DefaultIfEmpty("None.")).AppendLine();
    }

    private static string WithoutProfile(string text) =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) is { Length: > 3 } home
            ? text.Replace(home, "~", StringComparison.OrdinalIgnoreCase)
            : text;

    private static IEnumerable<string> DescribeSystem()
    {
        var version = typeof(DoctorReport).Assembly.GetName().Version;
        yield return $"SapiVoices {version?.ToString(3)} for {RuntimeInformation.ProcessArchitecture}";
        yield return $"{RuntimeInformation.OSDescription} on {RuntimeInformation.OSArchitecture}, {Environment.ProcessorCount} processors";
        yield return Environment.IsPrivilegedProcess ? "Run as an administrator" : "Run as an ordinary user";
        if (!OperatingSystem.IsWindows())
            yield break;
        yield return $"Locale {Registry.GetValue(@"HKEY_CURRENT_USER\Control Panel\International", "LocaleName", null)}";
        yield return $"SAPI {VersionOf(() => Path.Combine(Environment.SystemDirectory, @"Speech\Common\sapi.dll"))}";
    }

    [SupportedOSPlatform("windows")]
    private static IEnumerable<string> RunningScreenReaders() => ScreenReaders.SelectMany(Process.GetProcessesByName).Select(process =>
    {
        using (process)
            return $"{process.ProcessName} {VersionOf(() => process.MainModule?.FileName ?? "")}";
    });

    [SupportedOSPlatform("windows")]
    private static IEnumerable<string> EverySapiVoice() => SapiRegistry.Views.SelectMany(view => view.DescribeEveryVoice());

    /// <summary>A screen reader usually runs with more rights than we have.</summary>
    private static string VersionOf(Func<string> file)
    {
        try
        {
            return FileVersionInfo.GetVersionInfo(file()).ProductVersion ?? "of no stated version";
        }
        catch (Exception error) when (error is IOException or System.ComponentModel.Win32Exception or InvalidOperationException)
        {
            return "of unknown version";
        }
    }
}
