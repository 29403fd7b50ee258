using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SapiVoices.Benchmarks;

/// <summary>Flite's 16 kHz English diphone voice, which renders a whole text before it returns any.</summary>
internal sealed unsafe partial class Flite : ISpeaker
{
    private const string Library = "libflite.so.1";

    private readonly nint voice = register_cmu_us_kal16(0);

    public double SpeakAll(string text)
    {
        var wave = flite_text_to_wave(text, voice);
        double seconds = (double)wave->SampleCount / wave->SampleRate;
        delete_wave(wave);
        return seconds;
    }

    public TimeSpan FirstAudio(string text)
    {
        long start = Stopwatch.GetTimestamp();
        SpeakAll(text);
        return Stopwatch.GetElapsedTime(start);
    }

    [LibraryImport("libflite_cmu_us_kal16.so.1")]
    private static partial nint register_cmu_us_kal16(nint folder);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial Wave* flite_text_to_wave(string text, nint voice);

    [LibraryImport(Library)]
    private static partial void delete_wave(Wave* wave);

    private readonly record struct Wave(nint Type, int SampleRate, int SampleCount);
}
