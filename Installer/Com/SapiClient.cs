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
    private const uint PlainText = 0x10;
    private const int NotFound = unchecked((int)0x8004503A);

    // Vtable slots.
    private const int EnumeratorNext = 3;
    private const int CategorySetId = 15, CategoryEnumTokens = 18;
    private const int VoiceSetOutput = 13, VoiceSetVoice = 18, VoiceSpeak = 20;

    public static void SpeakAloud(string voice, string text) => Speak(voice, text, output: 0);

    /// <returns>16-bit mono PCM.</returns>
    public static byte[] Record(string voice, string text, int sampleRate)
    {
        var recorder = new AudioRecorder(sampleRate);
        using var output = new ComObject(recorder.Expose());
        Speak(voice, text, output.NativePointer);
        return recorder.Audio.ToArray();
    }

    private static void Speak(string voice, string text, nint output)
    {
        // It fails harmlessly on a thread that has an apartment already.
        _ = CoInitializeEx(0, 0);
        using var token = FindToken(voice);
        using var speaker = Create(new("96749377-3391-11D2-9EE3-00C04F797396"), new("6C44DF74-72B9-4992-A1EC-EF996E0422D4"));
        new Result(((delegate* unmanaged<nint, nint, int>)Method(speaker, VoiceSetVoice))(speaker.NativePointer, token.NativePointer)).CheckError();
        if (output != 0)
            new Result(((delegate* unmanaged<nint, nint, int, int>)Method(speaker, VoiceSetOutput))(speaker.NativePointer, output, 1)).CheckError();
        fixed (char* start = text)
            new Result(((delegate* unmanaged<nint, char*, uint, uint*, int>)Method(speaker, VoiceSpeak))(speaker.NativePointer, start, PlainText, null)).CheckError();
    }

    private static ObjectToken FindToken(string voice)
    {
        using var category = Create(new("A910187F-0C7A-45AC-92CC-59EDAFB77B53"), new("2D3D3845-39AF-4850-BBF9-40B49780011D"));
        fixed (char* id = @"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Speech\Voices")
            new Result(((delegate* unmanaged<nint, char*, int, int>)Method(category, CategorySetId))(category.NativePointer, id, 0)).CheckError();
        nint pointer;
        fixed (char* ours = $"Vendor={VoiceToken.Vendor}")
            new Result(((delegate* unmanaged<nint, char*, char*, nint*, int>)Method(category, CategoryEnumTokens))(category.NativePointer, ours, null, &pointer)).CheckError();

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
        new Result(CoCreateInstance(&classId, 0, InProcess, &interfaceId, &instance)).CheckError();
        return new ComObject(instance);
    }

    private static void* Method(ComObject instance, int slot) => (*(void***)instance.NativePointer)[slot];

    [LibraryImport("ole32.dll")]
    private static partial int CoInitializeEx(nint reserved, uint apartment);

    [LibraryImport("ole32.dll")]
    private static partial int CoCreateInstance(Guid* classId, nint outer, uint context, Guid* interfaceId, nint* instance);
}
