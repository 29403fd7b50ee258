using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>The C API of a published DLL, called as sapivoices.h declares it.</summary>
internal sealed unsafe class CApiClient : IDisposable
{
    private const int Ok = 1, Audio = 2, Mark = 3;
    private const int TextItem = 0, MarkItem = 4;

    private readonly nint module;
    private readonly nint engine;
    private readonly List<nint> strings = [];

    public CApiClient(string dll, string userFolder)
    {
        module = NativeLibrary.Load(dll);
        string data = Path.Combine(Path.GetDirectoryName(dll), "VoiceData");
        engine = ((delegate* unmanaged[Cdecl]<nint, nint, nint>)Export("open"))(Utf8(data), Utf8(userFolder));
    }

    public string Error => Marshal.PtrToStringUTF8(((delegate* unmanaged[Cdecl]<nint>)Export("error"))());

    public List<(string Name, int SampleRate)> Voices()
    {
        var voices = new List<(string, int)>();
        Voice voice;
        while (((delegate* unmanaged[Cdecl]<nint, int, Voice*, int>)Export("get_voice"))(engine, voices.Count, &voice) == Ok)
            voices.Add((Marshal.PtrToStringUTF8(voice.Name), voice.SampleRate));
        return voices;
    }

    public bool Set(string name, string value) =>
        ((delegate* unmanaged[Cdecl]<nint, nint, nint, int>)Export("set"))(engine, Utf8(name), Utf8(value)) == Ok;

    /// <summary>Says a text and then mark 7. The samples are null if the request is refused.</summary>
    public (short[] Samples, List<int> Marks) Speak(string voice, string text, float rate = 1)
    {
        var items = stackalloc Item[] { new(Utf8(text), 0, 0, TextItem, 0, 1, 1, 1), new(0, 0, 0, MarkItem, 7, 1, 1, 1) };
        nint speech = ((delegate* unmanaged[Cdecl]<nint, nint, Item*, int, nint>)Export("speak"))(engine, Utf8(voice), items, 2);
        if (speech == 0)
            return default;
        ((delegate* unmanaged[Cdecl]<nint, float, float, float, int>)Export("set_prosody"))(speech, rate, 1, 1);

        var read = (delegate* unmanaged[Cdecl]<nint, short*, int, int*, int>)Export("read");
        var (samples, marks) = (new List<short>(), new List<int>());
        short* buffer = stackalloc short[500];
        for (int value, next; (next = read(speech, buffer, 500, &value)) is Audio or Mark;)
        {
            if (next == Audio)
                samples.AddRange(new ReadOnlySpan<short>(buffer, value));
            else
                marks.Add(value);
        }

        ((delegate* unmanaged[Cdecl]<nint, void>)Export("end"))(speech);
        return ([.. samples], marks);
    }

    public void Dispose()
    {
        ((delegate* unmanaged[Cdecl]<nint, void>)Export("close"))(engine);
        strings.ForEach(Marshal.FreeCoTaskMem);
    }

    private nint Export(string name) => NativeLibrary.GetExport(module, $"sapivoices_{name}");

    private nint Utf8(string text)
    {
        strings.Add(Marshal.StringToCoTaskMemUTF8(text));
        return strings[^1];
    }

    private readonly record struct Voice(nint Name, nint Label, nint Language, int SampleRate);

    private readonly record struct Item(nint Text, nint Ipa, nint Language, int Kind, int Number, float Rate, float Pitch, float Volume);
}
