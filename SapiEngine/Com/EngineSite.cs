using SapiVoices.Installer.Com;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine.Com;

/// <summary>SPVESACTIONS.</summary>
[Flags]
internal enum SiteActions : uint
{
    Abort = 1,
    Skip = 2,
    Rate = 4,
    Volume = 8,
}

/// <summary>The host's ISpTTSEngineSite. A query that the host fails gets a harmless answer.</summary>
internal sealed unsafe class EngineSite : ComObject
{
    private const int SkipSentences = 1;

    public EngineSite(nint site)
        : base(site) => AddRef();

    public void AddEvent(SiteEvent siteEvent) =>
        Returned(((delegate* unmanaged<nint, SiteEvent*, uint, int>)this[3])(NativePointer, &siteEvent, 1));

    /// <summary>A bit for each <see cref="SiteEventId"/>.</summary>
    public ulong GetEventInterest() =>
        Query<ulong>(4) ?? 1 << (int)SiteEventId.Bookmark | 1 << (int)SiteEventId.Word | 1 << (int)SiteEventId.Sentence;

    public SiteActions GetActions() => Returned(((delegate* unmanaged<nint, SiteActions>)this[5])(NativePointer));

    /// <summary>Success means that everything was taken: System.Speech never fills in the count.</summary>
    public Result Write(ReadOnlySpan<short> samples)
    {
        uint ignoredCount;
        var write = (delegate* unmanaged<nint, short*, uint, uint*, int>)this[6];
        fixed (short* start = samples)
            return Returned(write(NativePointer, start, (uint)samples.Length * sizeof(short), &ignoredCount));
    }

    public int GetRate() => Query<int>(7) ?? 0;

    public uint GetVolume() => Query<ushort>(8) ?? 100u;

    /// <summary>How many sentences to skip, or null for any other request.</summary>
    public int? GetSentencesToSkip()
    {
        int type = 0, count = 0;
        Result result = Returned(((delegate* unmanaged<nint, int*, int*, int>)this[9])(NativePointer, &type, &count));
        return result.Success && type == SkipSentences ? count : null;
    }

    public void CompleteSkip(int skipped) => Returned(((delegate* unmanaged<nint, int, int>)this[10])(NativePointer, skipped));

    /// <summary>The host, or a sound driver that it has just loaded, may have unmasked floating-point exceptions again.</summary>
    private static T Returned<T>(T result)
    {
        FloatingPointGuard.Renew();
        return result;
    }

    private T? Query<T>(int slot)
        where T : unmanaged
    {
        // Wide enough for any answer, in case a host takes the volume for 32 bits.
        ulong answer = 0;
        Result result = Returned(((delegate* unmanaged<nint, ulong*, int>)this[slot])(NativePointer, &answer));
        return result.Success ? *(T*)&answer : null;
    }
}
