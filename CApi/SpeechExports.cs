using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static SapiVoices.CApi.Boundary;

namespace SapiVoices.CApi;

/// <summary>The functions of sapivoices.h that speak. None may allocate, even a closure, before its guard.</summary>
internal static unsafe class SpeechExports
{
    [UnmanagedCallersOnly(EntryPoint = "sapivoices_speak", CallConvs = [typeof(CallConvCdecl)])]
    private static nint Speak(nint engine, nint voice, NativeItem* items, int count)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            if (count < 0 || (items is null && count > 0))
                throw new ArgumentException("items must hold count items.");
            var open = Find<Engine>(engine);
            var speaker = open.Library.Load(Required(voice, "voice"));
            var fragments = new ItemReader(open.Library, speaker.Info.Language).Read(new ReadOnlySpan<NativeItem>(items, count));
            return Hold(new Utterance(open, speaker, fragments));
        }
        catch (Exception error)
        {
            return Fail(error, Null);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_set_prosody", CallConvs = [typeof(CallConvCdecl)])]
    private static Outcome SetProsody(nint speech, float rate, float pitch, float volume)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            Find<Utterance>(speech).Prosody = ItemReader.StyleOf(rate, pitch, volume);
            return Outcome.Ok;
        }
        catch (Exception error)
        {
            return Fail(error, Outcome.Error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_read", CallConvs = [typeof(CallConvCdecl)])]
    private static Outcome Read(nint speech, short* samples, int capacity, int* value)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            if (samples is null || capacity <= 0 || value is null)
                throw new ArgumentException("There must be room for a sample and for the value.");
            (var outcome, *value) = Find<Utterance>(speech).Read(new Span<short>(samples, capacity));
            return outcome;
        }
        catch (Exception error)
        {
            return Fail(error, Outcome.Error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_end", CallConvs = [typeof(CallConvCdecl)])]
    private static void End(nint speech)
    {
        using var guard = FloatingPointGuard.Enter();
        Release<Utterance>(speech);
    }
}
