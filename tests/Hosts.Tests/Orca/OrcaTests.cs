namespace SapiVoices.Hosts.Tests.Orca;

/// <summary>The real Orca reads a GTK window. What PulseAudio plays must be what the library says, sample for sample.</summary>
[Explicit("Plays in real time; build.ps1 test-orca runs it.")]
[Category("Orca")]
[Platform("Linux")]
[TestFixture("Khmer")]
[TestFixture("Thai")]
[TestFixture("Sinhala")]
[TestFixture("Macedonian")]
[TestFixture("Thai on an English desktop")]
public sealed class OrcaTests(string name)
{
    private const string SayAll = "KP_Add";

    private static readonly ReadingOptions OrcasPunctuation = new() { Punctuation = PunctuationLevel.Most };

    private readonly Listener listener = Listener.Named(name);
    private Sandbox sandbox;
    private Desktop desktop;
    private int sampleRate;

    /// <summary>How far into the recording the test has listened.</summary>
    private int heard;

    [OneTimeSetUp]
    public void LogIn()
    {
        sandbox = new Sandbox();
        desktop = new Desktop(sandbox);
        sampleRate = new VoiceLibrary(userFolder: sandbox.UserFolder).Load(listener.Voice).SampleRate;
        desktop.LogIn(listener.Locale, listener.Layout, sampleRate, listener.Preferences);
    }

    [OneTimeTearDown]
    public void LogOut()
    {
        desktop.Dispose();
        sandbox.Dispose();
    }

    [Test]
    public void EachControlIsReadAsItGainsTheFocus()
    {
        Hear(Open(""));
        foreach (string label in listener.Labels[1..])
            Hear(MessageAfter(() => desktop.Press("Tab"), label));
    }

    [Test]
    public void TypedKeysAreNamed()
    {
        OpenAtField("");
        foreach (var (code, typed) in listener.Keys)
        {
            desktop.Press($"{code}");
            Hear(typed);
        }
    }

    [Test]
    public void SayAllReadsEveryLineAsItIsWritten()
    {
        string text = string.Join('\n', listener.Lines);
        StartSayAll(text);

        Array.ForEach(listener.Lines, Hear);

        desktop.Await(() => desktop.Caret == text.Length, "the caret to reach the end");
    }

    [Test]
    public void ControlStopsSayAllAndLeavesTheCaretAtTheWord()
    {
        short[] line = Render(listener.LongLine);
        StartSayAll($"{listener.LongLine}\n{listener.Lines[0]}");
        desktop.Await(() => desktop.Recording.Find(line, heard).Share > 0.25, "a quarter of the line");

        desktop.Press("Control_L");
        int pressed = desktop.Recording.Length;
        desktop.Await(() => desktop.Recording.Length > pressed + line.Length, "the time that the whole line would take");

        var (share, end) = desktop.Recording.Find(line, heard);
        double caretShare = (double)desktop.Caret / listener.LongLine.Length;
        long delay = 1000L * (end - pressed) / sampleRate;
        TestContext.Out.WriteLine($"Stopped {delay} ms after the key, at {share:P0}; caret at {caretShare:P0}.");
        Assert.That(share, Is.LessThan(0.75));
        Assert.That(desktop.Recording.Find(Render(listener.Lines[0]), heard).Share, Is.LessThan(0.1), "The next line was read.");
        Assert.That(caretShare, Is.Positive.And.EqualTo(share).Within(0.15));

        Hear(MessageAfter(() => desktop.Press("Tab"), listener.Labels[0]));
    }

    /// <returns>What Orca says of the button.</returns>
    private string Open(string text) =>
        MessageAfter(() => desktop.Open(listener.Labels[0], listener.Labels[1], listener.Labels[2], text), listener.Labels[0]);

    private void OpenAtField(string text)
    {
        Open(text);
        MessageAfter(() => desktop.Press("Tab"), listener.Labels[1]);
        Hear(MessageAfter(() => desktop.Press("Tab"), listener.Labels[2]));
    }

    private void StartSayAll(string text)
    {
        OpenAtField(text);
        string opening = text[..3];
        MessageAfter(() => desktop.Press("Tab"), opening);
        MessageAfter(() => desktop.Press(SayAll), opening);
    }

    /// <summary>Orca adds roles and states in its own words, so the whole message is taken from what the module was given.</summary>
    private string MessageAfter(Action action, string part)
    {
        int before = desktop.Messages.Count;
        heard = desktop.Recording.Length;
        action();
        string Message() => desktop.Messages.Skip(before).FirstOrDefault(message => message.Contains(part));
        desktop.Await(() => Message() is not null, $"a message with '{part}'");
        return Message();
    }

    private void Hear(string text)
    {
        short[] speech = Render(text);
        desktop.Await(() => desktop.Recording.Find(speech, heard).Share == 1, $"the sound of '{text}'");
        heard = desktop.Recording.Find(speech, heard).End;
    }

    /// <summary>Orca's middle rate and pitch are 2 and 10 on the server's scale.</summary>
    private short[] Render(string text) => sandbox.Speak(
        listener.Voice,
        [new Fragment(text)],
        speech => (speech.Rate, speech.Pitch) = (Math.Pow(4, 0.02), Math.Pow(2, 0.1)),
        OrcasPunctuation);
}
