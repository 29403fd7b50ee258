using System.Runtime.InteropServices;
using System.Runtime.InteropServices.Marshalling;
using SapiVoices.Installer.Com;
using SapiVoices.Installer.Registration;
using SapiVoices.SapiEngine.Com;
using SapiVoices.SapiEngine.Dialog;
using SapiVoices.SapiEngine.Speaking;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine;

/// <summary>One voice, as a SAPI host sees it. Calls on one instance never overlap.</summary>
[GeneratedComClass]
internal sealed unsafe partial class TtsEngine : ISpTTSEngine, ISpObjectWithToken, ISpTokenUI, IDisposable
{
    private ObjectToken? voiceToken;
    private Voice? voice;

    public int SetObjectToken(nint token)
    {
        if (token == 0)
            return Result.InvalidPointer.Code;
        using var guard = FloatingPointGuard.Enter();
        Dispose();
        try
        {
            voiceToken = new ObjectToken(token);
            string name = VoiceOf(voiceToken);
            voice = EngineModule.Installation.Library.Load(name);
            EngineLog.Write(LogLevel.Information, "Loaded {Voice} into {Host}", name, Environment.ProcessPath);
            return Result.Ok.Code;
        }
        catch (Exception error)
        {
            Dispose();
            return EngineLog.Failure("Loading a voice", error);
        }
    }

    public int GetObjectToken(nint* token)
    {
        if (token is null)
            return Result.InvalidPointer.Code;
        voiceToken?.AddRef();
        *token = voiceToken?.NativePointer ?? 0;
        return voiceToken is null ? Result.False.Code : Result.Ok.Code;
    }

    /// <summary>Always the voice's own format; the host converts.</summary>
    public int GetOutputFormat(Guid* wantedId, WaveFormat* wanted, Guid* formatId, WaveFormat** format)
    {
        if (formatId is null || format is null)
            return Result.InvalidPointer.Code;
        *format = null;
        if (voice is null)
            return SapiResult.Uninitialized;
        *formatId = WaveFormat.FormatId;
        *format = WaveFormat.Allocate(voice.SampleRate);
        return Result.Ok.Code;
    }

    public int Speak(SpeakOptions options, Guid* formatId, WaveFormat* format, TextFragment* fragments, nint site)
    {
        if (fragments is null || site == 0)
            return Result.InvalidPointer.Code;
        if (voice is null)
            return SapiResult.Uninitialized;
        using var guard = FloatingPointGuard.Enter();
        try
        {
            var settings = EngineModule.Settings.Current;
            if (options.HasFlag(SpeakOptions.NamePunctuation))
                settings = settings with { Reading = settings.Reading with { Punctuation = PunctuationLevel.All } };
            using var host = new EngineSite(site);
            return new SpeakCall(voice, settings, host).Run(FragmentReader.Read(fragments));
        }
        catch (Exception error)
        {
            return EngineLog.Failure(nameof(Speak), error);
        }
    }

    public int IsUISupported(char* kind, void* extra, uint extraBytes, nint instance, int* supported)
    {
        if (kind is null || supported is null)
            return Result.InvalidPointer.Code;
        *supported = IsOurDialog(kind) ? 1 : 0;
        return Result.Ok.Code;
    }

    /// <summary>SAPI makes an instance just for this, so the token comes as an argument. The settings are those of every voice.</summary>
    public int DisplayUI(nint parent, char* title, char* kind, void* extra, uint extraBytes, nint token, nint instance)
    {
        if (kind is null)
            return Result.InvalidPointer.Code;
        if (!IsOurDialog(kind))
            return Result.InvalidArg.Code;
        bool isForWords = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(kind) is VoiceToken.WordsDialog;
        return Boundary.Run(nameof(DisplayUI), () =>
        {
            using var given = token == 0 ? null : new ObjectToken(token);
            new SettingsDialog(given is null ? voice : EngineModule.Installation.Library.Load(VoiceOf(given)), isForWords).Show(parent);
        });
    }

    public void Dispose()
    {
        voiceToken?.Dispose();
        voiceToken = null;
        voice = null;
    }

    private static bool IsOurDialog(char* kind) =>
        MemoryMarshal.CreateReadOnlySpanFromNullTerminated(kind) is VoiceToken.SettingsDialog or VoiceToken.WordsDialog;

    private static string VoiceOf(ObjectToken token)
    {
        string? name = token.GetStringValue(VoiceToken.VoiceValue);
        FloatingPointGuard.Renew();
        return name ?? throw new UnknownVoiceException("The SAPI token names no voice. Install SapiVoices again.");
    }
}
