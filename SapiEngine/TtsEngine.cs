using System.Runtime.InteropServices.Marshalling;
using SapiVoices.Installer.Com;
using SapiVoices.Installer.Registration;
using SapiVoices.SapiEngine.Com;
using SapiVoices.SapiEngine.Speaking;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine;

/// <summary>One voice, as a SAPI host sees it. Calls on one instance never overlap.</summary>
[GeneratedComClass]
internal sealed unsafe partial class TtsEngine : ISpTTSEngine, ISpObjectWithToken, IDisposable
{
    private ObjectToken? voiceToken;
    private Voice? voice;

    public int SetObjectToken(nint token)
    {
        if (token == 0)
            return Result.InvalidPointer.Code;
        Dispose();
        try
        {
            voiceToken = new ObjectToken(token);
            string name = voiceToken.GetStringValue(VoiceToken.VoiceValue) ?? throw new UnknownVoiceException("The SAPI token names no voice. Install SapiVoices again.");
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

    public void Dispose()
    {
        voiceToken?.Dispose();
        voiceToken = null;
        voice = null;
    }
}
