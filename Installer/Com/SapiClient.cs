using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using SapiVoices.Installer.Registration;
using SharpGen.Runtime;

namespace SapiVoices.Installer.Com;

/// <summary>Speaks through SAPI's own SpVoice, finding the voice as any application does. A failure is a <see cref="SharpGenException"/>.</summary>
[SupportedOSPlatform("windows")]
internal static unsafe partial class SapiClient
{
    private const uint InProcess = 1;
    private const uint Xml = 0x08, PlainText = 0x10;
    private const int NotFound = unchecked((int)0x8004503A);

    // SAPI wants the two high bits in every set of events.
    private const ulong BookmarksOnly = 1ul << (int)SiteEventId.Bookmark | 1ul << 30 | 1ul << 33;

    // Vtable slots.
    private const int EnumeratorNext = 3;
    private const int CategorySetId = 15, CategoryEnumTokens = 18;
    private const int VoiceSetInterest = 10, VoiceGetEvents = 11, VoiceSetOutput = 13, VoiceSetVoice = 18, VoiceSpeak = 20;

    public static void SpeakAloud(string voice, string text)
    {
        using var speaker = CreateSpeaker(voice);
        Speak(speaker, text, PlainText);
    }

    public static SapiRecording Record(string voice, string text, int sampleRate, bool isXml = false)
    {
        var recorder = new AudioRecorder(sampleRate);
        using var output = new ComObject(recorder.Expose());
        using var speaker = CreateSpeaker(voice);
        nint self = speaker.NativePointer;
        Check(((delegate* unmanaged<nint, nint, int, int>)Method(speaker, VoiceSetOutput))(self, output.NativePointer, 1));
        if (isXml)
            Check(((delegate* unmanaged<nint, ulong, ulong, int>)Method(speaker, VoiceSetInterest))(self, BookmarksOnly, BookmarksOnly));
        Speak(speaker, text, isXml ? Xml : PlainText);
        return new(recorder.Audio.ToArray(), isXml ? TakeBookmarks(speaker) : []);
    }

    private static ComObject CreateSpeaker(string voice)
    {
        // It fails harmlessly on a thread that has an apartment already.
        _ = CoInitializeEx(0, 0);
        using var token = FindToken(voice);
        var speaker = Create(new("96749377-3391-11D2-9EE3-00C04F797396"), new("6C44DF74-72B9-4992-A1EC-EF996E0422D4"));
        Check(((delegate* unmanaged<nint, nint, int>)Method(speaker, VoiceSetVoice))(speaker.NativePointer, token.NativePointer));
        return speaker;
    }

    private static void Speak(ComObject speaker, string text, uint flags)
    {
        var speak = (delegate* unmanaged<nint, char*, uint, uint*, int>)Method(speaker, VoiceSpeak);
        fixed (char* start = text)
            Check(speak(speaker.NativePointer, start, flags, null));
    }

    private static List<int> TakeBookmarks(ComObject speaker)
    {
        var getEvents = (delegate* unmanaged<nint, uint, SiteEvent*, uint*, int>)Method(speaker, VoiceGetEvents);
        var numbers = new List<int>();
        SiteEvent next;
        uint count;
        while (getEvents(speaker.NativePointer, 1, &next, &count) == Result.Ok.Code && count == 1)
        {
            // NVDA throws on any other type.
            if (next is not { Id: SiteEventId.Bookmark, LParamType: ParameterType.String })
                continue;
            numbers.Add((int)next.WParam);
            Marshal.FreeCoTaskMem(next.LParam);
        }

        return numbers;
    }

    private static void Check(int result) => new Result(result).CheckError();

    private static ObjectToken FindToken(string voice)
    {
        using var category = Create(new("A910187F-0C7A-45AC-92CC-59EDAFB77B53"), new("2D3D3845-39AF-4850-BBF9-40B49780011D"));
        fixed (char* id = @"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Speech\Voices")
            Check(((delegate* unmanaged<nint, char*, int, int>)Method(category, CategorySetId))(category.NativePointer, id, 0));
        var enumerate = (delegate* unmanaged<nint, char*, char*, nint*, int>)Method(category, CategoryEnumTokens);
        nint pointer;
        fixed (char* ours = $"Vendor={VoiceToken.Vendor}")
            Check(enumerate(category.NativePointer, ours, null, &pointer));

        using var tokens = new ComObject(pointer);
        while (((delegate* unmanaged<nint, uint, nint*, uint*, int>)Method(tokens, EnumeratorNext))(tokens.NativePointer, 1, &pointer, null) == Result.Ok.Code)
        {
            var token = new ObjectToken(pointer);
            Marshal.Release(pointer);
            if (token.GetStringValue(VoiceToken.VoiceValue) == voice)
                return token;
            token.Dispose();
        }

        throw new SharpGenException(new Result(NotFound));
    }

    private static ComObject Create(Guid classId, Guid interfaceId)
    {
        nint instance;
        Check(CoCreateInstance(&classId, 0, InProcess, &interfaceId, &instance));
        return new ComObject(instance);
    }

    private static void* Method(ComObject instance, int slot) => (*(void***)instance.NativePointer)[slot];

    [LibraryImport("ole32.dll")]
    private static partial int CoInitializeEx(nint reserved, uint apartment);

    [LibraryImport("ole32.dll")]
    private static partial int CoCreateInstance(Guid* classId, nint outer, uint context, Guid* interfaceId, nint* instance);
}
