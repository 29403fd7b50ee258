using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Audio;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Trainers.Judging;

/// <summary>A text spoken whole, with the place of each phone, for measuring.</summary>
internal sealed record Utterance(short[] Samples, int SampleRate, List<PhoneLabel> Labels)
{
    public static Utterance Of(Voice voice, string text, double rate = 1) => Of(voice, new Fragment(text), rate);

    public static Utterance Of(Voice voice, Fragment fragment, double rate = 1)
    {
        var speech = voice.Speak([fragment]);
        (speech.Rate, speech.ReportsPhonemes) = (rate, true);
        var (samples, phones, buffer) = (new List<short>(), new List<PhoneLabel>(), new short[4096]);
        int count;
        do
        {
            while (speech.TryTakeEvent(out var next))
            {
                float start = (float)next.Sample / voice.SampleRate;
                if (next.Kind == SpeechEventKind.Phoneme)
                    phones.Add(new PhoneLabel(Phone.Parse(next.Name), start, start + (float)next.Duration.TotalSeconds));
            }

            count = speech.Read(buffer);
            samples.AddRange(buffer.AsSpan(0, count));
        }
        while (count > 0);
        return new Utterance([.. samples], voice.SampleRate, phones);
    }

    public Recording ToRecording() => AudioFile.FromPcm(Samples, SampleRate);

    public void Save(string path) => File.WriteAllBytes(path, ToRecording().ToWave());
}
