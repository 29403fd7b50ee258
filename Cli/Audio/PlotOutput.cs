using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Reports;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Cli.Audio;

/// <summary>Draws the start of a speech as a picture, and passes its samples on to any other output.</summary>
internal sealed class PlotOutput(string path, int sampleRate, IAudioOutput? next) : IAudioOutput
{
    private readonly List<short> samples = [];
    private readonly List<PhoneLabel> phones = [];

    private bool IsFull => samples.Count > SpeechPlot.LongestSeconds * sampleRate;

    public void Note(SpeechEvent happened)
    {
        float start = (float)happened.Sample / sampleRate;
        if (happened.Kind == SpeechEventKind.Phoneme && !IsFull)
            phones.Add(new PhoneLabel(Phone.Parse(happened.Name), start, start + (float)happened.Duration.TotalSeconds));
    }

    public void Write(ReadOnlySpan<short> block)
    {
        if (!IsFull)
            samples.AddRange(block);
        next?.Write(block);
    }

    public void Finish()
    {
        next?.Finish();
        AtomicFile.Write(path, stream => stream.Write(SpeechPlot.Draw(AudioFile.FromPcm([.. samples], sampleRate), phones)));
        if (IsFull)
            CommandRunner.Warn($"The picture shows the first {SpeechPlot.LongestSeconds} seconds.");
        if (Lettering.System is null)
            CommandRunner.Warn(Lettering.FontAdvice);
    }

    public void Dispose() => next?.Dispose();
}
