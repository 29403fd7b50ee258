using System.Globalization;
using System.Speech.Synthesis;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>Microsoft's System.Speech, speaking into memory and noting its events in order.</summary>
internal sealed class SystemSpeechClient : IDisposable
{
    private readonly ManualResetEventSlim finished = new();
    private SpeakCompletedEventArgs completion;

    /// <summary>Finds the voice in the registry by its locale, and by its gender if given.</summary>
    public SystemSpeechClient(string lcid, string gender = null)
    {
        var culture = CultureInfo.GetCultureInfo(int.Parse(lcid, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
        Synthesizer.SelectVoice(Synthesizer.GetInstalledVoices(culture).Select(voice => voice.VoiceInfo).First(voice =>
            voice.Name.StartsWith("SapiVoices", StringComparison.Ordinal)
            && (gender is null || voice.Gender.ToString().Equals(gender, StringComparison.OrdinalIgnoreCase))).Name);
        Synthesizer.SetOutputToWaveStream(Audio);
        Synthesizer.SpeakProgress += (_, word) => Events.Add(word);
        Synthesizer.BookmarkReached += (_, mark) => Events.Add(mark);
        Synthesizer.SpeakCompleted += (_, completed) =>
        {
            completion = completed;
            finished.Set();
        };
    }

    public SpeechSynthesizer Synthesizer { get; } = new();

    public MemoryStream Audio { get; } = new();

    public List<PromptEventArgs> Events { get; } = [];

    public List<SpeakProgressEventArgs> Words => [.. Events.OfType<SpeakProgressEventArgs>()];

    /// <summary>Returns once every event has been delivered, which the synchronous Speak does not promise.</summary>
    public void Speak(Prompt prompt)
    {
        finished.Reset();
        Synthesizer.SpeakAsync(prompt);
        if (!finished.Wait(TimeSpan.FromMinutes(5)))
            throw new TimeoutException("System.Speech did not finish.");
        if (completion.Error is not null)
            throw completion.Error;
    }

    public void Dispose()
    {
        Synthesizer.Dispose();
        finished.Dispose();
    }
}
