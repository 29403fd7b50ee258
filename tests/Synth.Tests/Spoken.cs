using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;

namespace SapiVoices.Synth.Tests;

/// <summary>All that a speech gave, and measures of it.</summary>
internal sealed record Spoken(short[] Samples, List<SpeechEvent> Events, int SampleRate)
{
    /// <summary>A seed fixes only the first draw, so a property draws all its cases as one array.</summary>
    public const string Seed = "0000000000a1";

    public static readonly string EmptyUserFolder = Path.Combine(Path.GetTempPath(), "sapivoices-no-user-" + Guid.NewGuid());

    public static VoiceLibrary Library { get; } = new(userFolder: EmptyUserFolder);

    public static IEnumerable<string> VoiceNames => from language in Sentences.Keys from gender in new[] { "male", "female" } select $"{language}-{gender}";

    public static IReadOnlyDictionary<string, string> Sentences { get; } = new Dictionary<string, string>
    {
        ["km"] = "ខ្ញុំចង់រៀនភាសាខ្មែរនៅសាលាជាមួយមិត្តរបស់ខ្ញុំ",
        ["th"] = "วันนี้อากาศดีมากเราจึงออกไปเดินเล่นที่สวนหลังบ้าน",
        ["si"] = "මම අද උදේ පාසලට ගිහින් අලුත් පොතක් කියෙව්වා",
        ["mk"] = "Денес времето е убаво и децата си играат во паркот",
    };

    public double Seconds => (double)Samples.Length / SampleRate;

    public double Rms => Math.Sqrt(Samples.Average(sample => (double)sample * sample)) / 32768;

    public double FinalSilence => (Samples.Length - 1.0 - Array.FindLastIndex(Samples, sample => Math.Abs((int)sample) > 60)) / SampleRate;

    public float[] Pitch => PitchTracker.Track(AudioFile.FromPcm(Samples, SampleRate), SpeechFrames.StepSeconds);

    public double MedianPitch => Trainers.Prosody.SpokenSyllable.MedianPitch(Pitch);

    public static Spoken Say(string voice, string text, Action<Speech> adjust = null, int bufferSize = 1000) => Say(voice, [new Fragment(text)], adjust, bufferSize);

    public static Spoken Say(string voice, Fragment[] fragments, Action<Speech> adjust = null, int bufferSize = 1000)
    {
        var loaded = Library.Load(voice);
        var speech = loaded.Speak(fragments);
        adjust?.Invoke(speech);
        return Drain(speech, loaded.SampleRate, bufferSize);
    }

    public static Spoken Drain(Speech speech, int sampleRate, int bufferSize = 1000)
    {
        var (samples, events, buffer) = (new List<short>(), new List<SpeechEvent>(), new short[bufferSize]);
        int count;
        do
        {
            while (speech.TryTakeEvent(out var next))
                events.Add(next);
            count = speech.Read(buffer);
            samples.AddRange(buffer.AsSpan(0, count));
        }
        while (count > 0);
        return new Spoken([.. samples], events, sampleRate);
    }

    public static string SentenceOf(string voice) => Sentences[voice[..2]];

    public List<SpeechEvent> OfKind(SpeechEventKind kind) => Events.FindAll(next => next.Kind == kind);

    public Spoken Slice(long start, long end) => this with { Samples = Samples[(int)start..(int)end] };
}
