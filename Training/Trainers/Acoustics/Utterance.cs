using NAudio.Wave;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>A text spoken whole, with the place of each phone, for measuring.</summary>
internal sealed record Utterance(short[] Samples, int SampleRate, List<SpeechEvent> Phones)
{
    public static Utterance Of(Voice voice, string text, double rate = 1)
    {
        var speech = voice.Speak(text);
        (speech.Rate, speech.ReportsPhonemes) = (rate, true);
        var (samples, phones, buffer) = (new List<short>(), new List<SpeechEvent>(), new short[4096]);
        int count;
        do
        {
            while (speech.TryTakeEvent(out var next))
            {
                if (next.Kind == SpeechEventKind.Phoneme)
                    phones.Add(next);
            }

            count = speech.Read(buffer);
            samples.AddRange(buffer.AsSpan(0, count));
        }
        while (count > 0);
        return new Utterance([.. samples], voice.SampleRate, phones);
    }

    public void Save(string path)
    {
        using var writer = new WaveFileWriter(path, new WaveFormat(SampleRate, 16, 1));
        writer.WriteSamples(Samples, 0, Samples.Length);
    }
}
