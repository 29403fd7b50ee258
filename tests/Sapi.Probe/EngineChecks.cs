using System.Runtime.InteropServices;
using Microsoft.Win32;
using SapiVoices.Installer.Com;

namespace SapiVoices.Sapi.Probe;

/// <summary>What could differ between architectures: layouts, calling conventions, arithmetic, exceptions and threads.</summary>
internal sealed class EngineChecks(string folder)
{
    private readonly EngineDll dll = new(Path.Combine(folder, "SapiEngine-x86.dll"));

    public IEnumerable<(string Name, Func<bool> Holds)> All()
    {
        // First, while the DLL's runtime has not started.
        yield return ("speaks for a host that unmasks floating-point exceptions", SpeaksWithExceptionsUnmasked);
        yield return ("registers in the 32-bit view only", () => dll.Call("DllRegisterServer") == 0 && IsRegistered(RegistryView.Registry32) && !IsRegistered(RegistryView.Registry64));
        foreach (var sample in Sample.All)
        {
            yield return ($"{sample} sounds as on x64", () => MatchesReference(sample.Language));
            yield return ($"{sample} gives JAWS its words and bookmarks", () => GivesEvents(sample));
            yield return ($"{sample} is listed by SpVoice and says 1", () => SpeaksThroughSapi(sample.Language));
        }

        yield return ("obeys rate, pitch, volume, silence and spelling", ObeysFragments);
        yield return ("obeys skip and abort", ObeysActions);
        yield return ("says the same through the C API", SpeaksThroughCApi);
        yield return ("refuses an unknown voice, and logs it", RefusesUnknownVoice);
        yield return ("eight threads match one, through garbage collections", ThreadsAgree);
        yield return ("unregisters", () => dll.Call("DllUnregisterServer") == 0 && !IsRegistered(RegistryView.Registry32));
    }

    private static bool IsRegistered(RegistryView view) =>
        RegistryKey.OpenBaseKey(RegistryHive.LocalMachine, view).OpenSubKey($@"SOFTWARE\Classes\CLSID\{EngineDll.ClassId:B}") is not null;

    private static bool IsNear(double value, double expected, double tolerance) => Math.Abs(value / expected - 1) <= tolerance;

    /// <summary>Rounding differs between the architectures' maths libraries, so the samples may differ by 1%.</summary>
    private bool MatchesReference(string language)
    {
        using var engine = dll.Create(language);
        short[] heard = engine.Speak(File.ReadAllText(Path.Combine(folder, $"{language}.txt"))).Samples;
        byte[] wave = File.ReadAllBytes(Path.Combine(folder, $"{language}.wav"));
        short[] expected = MemoryMarshal.Cast<byte, short>(wave.AsSpan(wave.AsSpan().IndexOf("data"u8) + 8)).ToArray();
        double difference = Acoustics.Rms(heard.Zip(expected, (one, other) => (short)(one - other))) / Acoustics.Rms(expected);
        Console.Write($"{heard.Length} samples for {expected.Length}, {100 * difference:0.000}% apart: ");
        return heard.Length == expected.Length && difference < 0.01;
    }

    private bool SpeaksWithExceptionsUnmasked()
    {
        var modes = FloatingPointUnit.Delphi;
        var (speech, found) = FloatingPointUnit.SpeakIn(modes, Path.Combine(folder, "SapiEngine-x86.dll"), "mk", "Добар ден");
        return speech.IsAudible() && found.SequenceEqual([modes, modes]);
    }

    private bool GivesEvents(Sample sample)
    {
        using var engine = dll.Create(sample.Language);
        var speech = engine.SpeakAsJaws(sample.Words[..2]);
        return speech.IsAudible()
            && speech.Bookmarks is [{ Name: "1", WParam: 1, Offset: > 0 }]
            && speech.Words.Select(word => word.TextIn($"{sample.Words[0]}1{sample.Words[1]}")).SequenceEqual(sample.Words[..2])
            && speech.Events.TrueForAll(heard => heard.Offset == heard.WrittenOnArrival);
    }

    private bool SpeaksThroughSapi(string language)
    {
        string voice = Path.GetFileNameWithoutExtension(Directory.GetFiles(Path.Combine(folder, "VoiceData", "voices"), $"{language}-*.voice")[0]);
        using var engine = dll.Create(voice);
        var expected = engine.Speak("1");
        byte[] audio = SapiClient.Record(voice, "1", expected.SampleRate).Audio;
        return expected.IsAudible() && audio.AsSpan().SequenceEqual(MemoryMarshal.AsBytes(expected.Samples.AsSpan()));
    }

    private bool ObeysFragments()
    {
        using var engine = dll.Create("mk");
        Frag word = "мама";
        var plain = engine.Speak(word);
        return IsNear(plain.Seconds / engine.Speak(new FakeSite { Rate = 5 }, word with { Rate = 5 }).Seconds, 3, 0.15)
            && IsNear(Acoustics.PitchRatio(engine.Speak(word with { Pitch = 12 }).Samples, plain.Samples, plain.SampleRate), Math.Sqrt(2), 0.03)
            && IsNear(Acoustics.Rms(engine.Speak(new FakeSite { Volume = 50 }, word with { Volume = 50 }).Samples), Acoustics.Rms(plain.Samples) / 4, 0.02)
            && IsNear(engine.Speak(Frag.Silence(500)).Seconds, 0.5, 0.02)
            && engine.Speak(Frag.Spell("мама")).Seconds > plain.Seconds;
    }

    private bool ObeysActions()
    {
        using var engine = dll.Create("mk");
        var skipped = engine.Speak(new FakeSite { Interruption = (0.1, site => site.Skip(2)) }, "Еден. Два. Три.");
        var aborted = engine.Speak(new FakeSite { Interruption = (0.1, site => site.Abort()) }, "Еден. Два. Три.");
        return skipped is { CompletedSkips: [2], Words: [_, { LParam: 11 }] } && aborted.Result == 0 && aborted.ByteCount == aborted.InterruptedAt;
    }

    private bool SpeaksThroughCApi()
    {
        using var engine = dll.Create("mk");
        using var client = new CApiClient(Path.Combine(folder, "SapiEngine-x86.dll"), Path.Combine(folder, "profile"));
        var (samples, marks) = client.Speak("mk", "да", rate: 3);
        short[] expected = engine.Speak(new FakeSite { Rate = 10 }, "да").Samples;
        return client.Voices().Contains(("si-female", 22050)) && marks is [7] && samples.AsSpan().SequenceEqual(expected);
    }

    private bool RefusesUnknownVoice()
    {
        using var engine = dll.Create();
        return (uint)engine.SetObjectToken(new FakeToken("klingon").Pointer) == 0x8004503A
            && new DirectoryInfo(Path.Combine(folder, "profile", "logs")).GetFiles() is [{ Length: > 0 }];
    }

    private bool ThreadsAgree()
    {
        // The engine copies each text, so the spaces make it collect garbage while other threads are in it.
        Frag text = "да" + new string(' ', 40_000);
        Recording Speak()
        {
            using var engine = dll.Create("mk");
            return engine.Speak(text);
        }

        var alone = Speak();
        var threads = Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(() => Enumerable.Range(0, 10).All(_ => Speak().SoundsLike(alone)), TaskCreationOptions.LongRunning));
        return alone.IsAudible() && !Task.WhenAll(threads).Result.Contains(false);
    }
}
