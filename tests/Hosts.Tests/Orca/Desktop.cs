using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace SapiVoices.Hosts.Tests.Orca;

/// <summary>A user's session in a sandbox: Xvfb, D-Bus, PulseAudio with a recorded null sink, speech-dispatcher and Orca.</summary>
internal sealed partial class Desktop(Sandbox sandbox) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Stack<Process> programs = [];
    private readonly ConcurrentQueue<string> complaints = [];
    private Process window;
    private volatile int caret;

    public Recording Recording { get; } = new(sandbox.PathOf("played"));

    /// <summary>Where the caret is in the window's text, in characters.</summary>
    public int Caret => caret;

    /// <summary>The text of each message that the module has been given.</summary>
    public List<string> Messages =>
        [.. Message().Matches(File.ReadAllText(sandbox.PathOf("messages")))
            .Select(message => WebUtility.HtmlDecode(Tag().Replace(message.Groups["text"].Value, "")).Trim())];

    /// <param name="locale">Such as <c>km_KH</c>.</param>
    /// <param name="layout">The keyboard's, as XKB names it.</param>
    /// <param name="sampleRate">The voice's, so that PulseAudio changes no sample.</param>
    /// <param name="orcaSettings">The members of a JSON object.</param>
    public void LogIn(string locale, string layout, int sampleRate, string orcaSettings)
    {
        sandbox.Write("messages", "");
        Run("localedef", "--inputfile", locale, "--charmap", "UTF-8", sandbox.PathOf($"{locale}.UTF-8"));
        sandbox.Variables["LOCPATH"] = sandbox.Home;
        sandbox.Variables["LC_ALL"] = sandbox.Variables["LANGUAGE"] = $"{locale}.UTF-8";
        sandbox.Variables["GSETTINGS_BACKEND"] = "memory";
        StartDisplay(layout);
        StartSound(sampleRate);
        StartSpeechDispatcher();

        sandbox.Write(".local/share/orca/user-settings.conf", $$"""
            { "general": { {{orcaSettings}} }, "profiles": { "default": { "profile": ["Default", "default"] } },
              "pronunciations": {}, "keybindings": {} }
            """);
        Start("orca");
        Await(() => Messages.Count > 0, "Orca's greeting");
    }

    /// <summary>Replaces the window, and gives the focus to its button.</summary>
    public void Open(string button, string checkBox, string field, string text)
    {
        window?.Kill();
        window?.WaitForExit();
        caret = 0;
        string title = $"Window {programs.Count}";
        string script = Path.Combine(AppContext.BaseDirectory, "Orca/window.py");
        window = Start("/usr/bin/python3", script, title, button, checkBox, field, text);
        window.OutputDataReceived += (_, line) => caret = int.TryParse(line.Data, out int place) ? place : caret;
        Run("xdotool", "search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync");
    }

    /// <param name="key">A key's name or code, as xdotool takes it.</param>
    public void Press(string key) => Run("xdotool", "key", key);

    public void Await(Func<bool> hasHappened, string what)
    {
        for (var clock = Stopwatch.StartNew(); !hasHappened(); Thread.Sleep(100))
        {
            if (clock.Elapsed > Patience)
                Assert.Fail($"Waited in vain for {what}.\nMessages: {string.Join(" | ", Messages)}\n{string.Join('\n', complaints)}");
        }
    }

    public void Dispose()
    {
        foreach (var program in programs)
        {
            program.Kill(entireProcessTree: true);
            program.WaitForExit(Patience);
            program.Dispose();
        }
    }

    [GeneratedRegex(@"^(SPEAK|CHAR|KEY)\n(?<text>.*?)\n\.\n", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Message();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    private void StartDisplay(string layout)
    {
        var screen = sandbox.Start("Xvfb", "-displayfd", "1", "-screen", "0", "1600x900x24", "-nolisten", "tcp", "-noreset");
        programs.Push(screen);
        screen.BeginErrorReadLine();
        sandbox.Variables["DISPLAY"] = $":{screen.StandardOutput.ReadLine()}";
        Run("setxkbmap", layout);

        string bus = sandbox.Variables["DBUS_SESSION_BUS_ADDRESS"] = $"unix:path={sandbox.PathOf("bus")}";
        sandbox.Variables["DBUS_SYSTEM_BUS_ADDRESS"] = bus;
        Serve("bus", "dbus-daemon", "--session", "--nofork", $"--address={bus}");

        // D-Bus would start this on demand, but then it would outlive the test.
        Start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately");
        Await(() => Directory.EnumerateFiles(sandbox.Home, "bus_*", SearchOption.AllDirectories).Any(), "the accessibility bus");
    }

    private void StartSound(int sampleRate)
    {
        sandbox.Variables["PULSE_SERVER"] = $"unix:{sandbox.PathOf("sound")}";
        Serve(
            "sound", "pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--realtime=no",
            $"--load=module-null-sink sink_name=card format=s16le channels=1 rate={sampleRate} norewinds=1",
            $"--load=module-native-protocol-unix socket={sandbox.PathOf("sound")}");
        Serve(
            "played", "parec", "--device=card.monitor", "--raw", "--format=s16le", "--channels=1", $"--rate={sampleRate}",
            "--latency-msec=30", sandbox.PathOf("played"));
    }

    private void StartSpeechDispatcher()
    {
        sandbox.Run("speechd", "install");
        string launcher = sandbox.PathOf(".local/libexec/speech-dispatcher-modules/sd_sapivoices");
        File.WriteAllText(launcher, File.ReadAllText(launcher).Replace("\nexec ", $"\ntee '{sandbox.PathOf("messages")}' | exec "));

        string socket = sandbox.PathOf("speech");
        sandbox.Variables["SPEECHD_ADDRESS"] = $"unix_socket:{socket}";
        Serve("speech", "speech-dispatcher", "--run-single", "--timeout=0", $"--socket-path={socket}");
    }

    /// <summary>Starts a program and waits for the file or socket that it makes.</summary>
    private void Serve(string file, string program, params string[] arguments)
    {
        Start(program, arguments);
        Await(() => File.Exists(sandbox.PathOf(file)), program);
    }

    private Process Start(string program, params string[] arguments)
    {
        var process = sandbox.Start(program, arguments);
        programs.Push(process);
        process.ErrorDataReceived += (_, line) => complaints.Enqueue($"{program}: {line.Data}");
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
        return process;
    }

    private void Run(string program, params string[] arguments)
    {
        var (exitCode, _, errors) = sandbox.RunProgram(program, arguments);
        Assert.That(exitCode, Is.Zero, $"{program}: {errors}");
    }
}
