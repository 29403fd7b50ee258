using System.Runtime.InteropServices;
using static SapiVoices.Sapi.Tests.Host.EngineDll;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>An engine instance, called through its vtables.</summary>
internal sealed unsafe class RawEngine : IDisposable
{
    public static readonly Guid WaveFormatId = new("C31ADBAE-527F-4FF5-A230-F62BB61FF70C");

    public RawEngine(nint engine)
    {
        Pointer = engine;
        Marshal.ThrowExceptionForHR(Marshal.QueryInterface(engine, in WithTokenId, out nint withToken));
        WithToken = withToken;
    }

    public nint Pointer { get; }

    public nint WithToken { get; }

    public int SetObjectToken(nint token) => ((delegate* unmanaged<nint, nint, int>)Slot(WithToken, 3))(WithToken, token);

    public int GetObjectToken(nint* token) => ((delegate* unmanaged<nint, nint*, int>)Slot(WithToken, 4))(WithToken, token);

    public int GetOutputFormat(Guid* wantedId, byte* wanted, Guid* formatId, byte** format) =>
        ((delegate* unmanaged<nint, Guid*, byte*, Guid*, byte**, int>)Slot(Pointer, 4))(Pointer, wantedId, wanted, formatId, format);

    public int Speak(uint flags, byte* format, nint fragments, nint site)
    {
        var formatId = WaveFormatId;
        return ((delegate* unmanaged<nint, uint, Guid*, byte*, nint, nint, int>)Slot(Pointer, 3))(Pointer, flags, &formatId, format, fragments, site);
    }

    /// <summary>Asks for the format and speaks, as a host does.</summary>
    public Recording Speak(FakeSite site, params IEnumerable<Frag> fragments)
    {
        Guid formatId;
        byte* format;
        Marshal.ThrowExceptionForHR(GetOutputFormat(null, null, &formatId, &format));
        using var list = new FragmentList(fragments);
        var recording = site.Start(*(int*)(format + 4));
        recording.Result = Speak(site.SpeakFlags, format, list.First, site.Pointer);
        site.Finish();
        Marshal.FreeCoTaskMem((nint)format);
        return recording;
    }

    public Recording Speak(params IEnumerable<Frag> fragments) => Speak(new FakeSite(), fragments);

    public void Dispose()
    {
        Marshal.Release(WithToken);
        Marshal.Release(Pointer);
    }
}
