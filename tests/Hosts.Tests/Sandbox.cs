using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace SapiVoices.Hosts.Tests;

/// <summary>A temporary home folder, and programs run as its user.</summary>
internal sealed class Sandbox : IDisposable
{
    public static string Program { get; } = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "sapivoices.exe" : "sapivoices");

    public string Home { get; } = Directory.CreateTempSubdirectory("sv").FullName;

    public string UserFolder => PathOf("profile");

    /// <summary>More variables for the programs, or other values.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    public string PathOf(string name) => Path.Combine(Home, name);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    public Process Start(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Home,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("XDG_", StringComparison.Ordinal)).Concat(["DISPLAY", "WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS", "PULSE_SERVER"]).ToList())
            start.Environment.Remove(name);
        start.Environment["HOME"] = start.Environment["XDG_RUNTIME_DIR"] = Home;
        start.Environment["SAPIVOICES_HOME"] = UserFolder;
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    public (int ExitCode, string Output, string Errors) RunProgram(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        process.StandardInput.Close();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(4)))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return (process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Runs sapivoices, which must succeed, and returns its output.</summary>
    public string Run(params string[] arguments)
    {
        var (exitCode, output, errors) = RunProgram(Program, arguments);
        Assert.That(exitCode, Is.Zero, errors);
        return output;
    }

    /// <summary>Runs sapivoices, which must fail, and returns its message.</summary>
    public string Refusal(params string[] arguments)
    {
        var (exitCode, _, errors) = RunProgram(Program, arguments);
        Assert.That(exitCode, Is.EqualTo(1), errors);
        return errors;
    }

    /// <summary>What the library itself says, to compare a host's audio with.</summary>
    public short[] Speak(string voice, IReadOnlyList<Fragment> fragments, Action<Speech> adjust = null, ReadingOptions options = null)
    {
        var speech = new VoiceLibrary(userFolder: UserFolder).Load(voice).Speak(fragments, options);
        adjust?.Invoke(speech);
        var samples = new List<short>();
        short[] buffer = new short[4096];
        while (speech.Read(buffer) is > 0 and var count)
            samples.AddRange(buffer.AsSpan(0, count));
        Assert.That(samples.Max(), Is.GreaterThan(500), "The library's own speech is silent.");
        return [.. samples];
    }

    public void Dispose() => Directory.Delete(Home, recursive: true);
}
