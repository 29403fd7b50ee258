using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static SapiVoices.CApi.Boundary;

namespace SapiVoices.CApi;

/// <summary>The functions of sapivoices.h that ask or change an engine. None may allocate, even a closure, before its guard.</summary>
internal static unsafe class EngineExports
{
    [ThreadStatic]
    private static byte[]? lastLogLine;

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_error", CallConvs = [typeof(CallConvCdecl)])]
    private static nint Error()
    {
        using var guard = FloatingPointGuard.Enter();
        return LastError;
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_open", CallConvs = [typeof(CallConvCdecl)])]
    private static nint Open(nint dataFolder, nint userFolder)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            return Hold(new Engine(Required(dataFolder, "data_folder"), Optional(userFolder)));
        }
        catch (Exception error)
        {
            return Fail(error, Null);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_close", CallConvs = [typeof(CallConvCdecl)])]
    private static void Close(nint engine)
    {
        using var guard = FloatingPointGuard.Enter();
        Release<Engine>(engine);
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_get_voice", CallConvs = [typeof(CallConvCdecl)])]
    private static Outcome GetVoice(nint engine, int index, NativeVoice* voice)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            return Give(Find<Engine>(engine).VoiceAt(index), voice);
        }
        catch (Exception error)
        {
            return Fail(error, Outcome.Error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_get_language", CallConvs = [typeof(CallConvCdecl)])]
    private static Outcome GetLanguage(nint engine, int index, nint* code)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            return Give(Find<Engine>(engine).LanguageAt(index), code);
        }
        catch (Exception error)
        {
            return Fail(error, Outcome.Error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_get_setting", CallConvs = [typeof(CallConvCdecl)])]
    private static Outcome GetSetting(nint engine, int index, NativeSetting* setting)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            return Give(Find<Engine>(engine).SettingAt(index), setting);
        }
        catch (Exception error)
        {
            return Fail(error, Outcome.Error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_set", CallConvs = [typeof(CallConvCdecl)])]
    private static Outcome Set(nint engine, nint name, nint value)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            Find<Engine>(engine).Set(Required(name, "name"), Required(value, "value"));
            return Outcome.Ok;
        }
        catch (Exception error)
        {
            return Fail(error, Outcome.Error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_choose_voice", CallConvs = [typeof(CallConvCdecl)])]
    private static nint ChooseVoice(nint engine, nint language, nint text)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            var open = Find<Engine>(engine);
            return open.Keep(open.Library.Choose(new VoiceRequest { Language = Optional(language), Text = Optional(text) }).Info.Name);
        }
        catch (Exception error)
        {
            return Fail(error, Null);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "sapivoices_take_log", CallConvs = [typeof(CallConvCdecl)])]
    private static nint TakeLog(nint engine)
    {
        using var guard = FloatingPointGuard.Enter();
        try
        {
            return Find<Engine>(engine).TakeLog() is { } line ? AddressOf(lastLogLine = Pinned(line)) : Null;
        }
        catch (Exception error)
        {
            return Fail(error, Null);
        }
    }

    private static Outcome Give<T>(T? entry, T* place)
        where T : unmanaged
    {
        if (place is null)
            throw new ArgumentException("There must be room for the entry.");
        if (entry is null)
            return Outcome.End;
        *place = entry.Value;
        return Outcome.Ok;
    }
}
