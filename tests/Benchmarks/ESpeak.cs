using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace SapiVoices.Benchmarks;

/// <summary>eSpeak NG's library, synchronous, with its default buffer.</summary>
internal sealed unsafe partial class ESpeak(string language) : ISpeaker
{
    private const string Library = "libespeak-ng.so.1";
    private const int Synchronous = 2, Utf8 = 1;

    private static readonly int SampleRate = Start();
    private static long samples, firstAudio;
    private static bool stopAtFirst;
    private static string? selected;

    /// <summary>It has no Khmer, so its English stands in.</summary>
    public static string LanguageFor(string ours) => ours == "km" ? "en" : ours;

    public double SpeakAll(string text)
    {
        Speak(text, stop: false);
        return (double)samples / SampleRate;
    }

    public TimeSpan FirstAudio(string text) => Stopwatch.GetElapsedTime(Speak(text, stop: true), firstAudio);

    private static int Start()
    {
        int rate = espeak_Initialize(Synchronous, 0, 0, 0);
        espeak_SetSynthCallback(&Receive);
        return rate;
    }

    [UnmanagedCallersOnly]
    private static int Receive(short* audio, int count, nint events)
    {
        _ = events;
        if (audio is null || count == 0)
            return 0;
        if (samples == 0)
            firstAudio = Stopwatch.GetTimestamp();
        samples += count;
        return stopAtFirst ? 1 : 0;
    }

    [LibraryImport(Library)]
    private static partial int espeak_Initialize(int output, int bufferMilliseconds, nint path, int options);

    [LibraryImport(Library)]
    private static partial void espeak_SetSynthCallback(delegate* unmanaged<short*, int, nint, int> callback);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int espeak_SetVoiceByName(string name);

    [LibraryImport(Library)]
    private static partial int espeak_Synth(byte[] text, nuint size, uint position, int positionType, uint end, uint flags, nint identifier, nint user);

    private long Speak(string text, bool stop)
    {
        if (SampleRate <= 0 || (selected != language && espeak_SetVoiceByName(selected = language) != 0))
            throw new InvalidOperationException($"eSpeak NG cannot speak '{language}'.");
        byte[] bytes = Encoding.UTF8.GetBytes(text + '\0');
        (samples, stopAtFirst) = (0, stop);
        long start = firstAudio = Stopwatch.GetTimestamp();
        _ = espeak_Synth(bytes, (nuint)bytes.Length, 0, 1, 0, Utf8, 0, 0);
        return start;
    }
}
