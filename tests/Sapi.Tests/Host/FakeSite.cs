using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>An ISpTTSEngineSite that records what the engine does, and acts at a chosen moment of the audio.</summary>
internal sealed unsafe class FakeSite() : FakeComObject(
    new("9880499B-CCE9-11D2-B503-00C04F797396"),
    (nint)(delegate* unmanaged<nint, byte*, uint, int>)&AddEvents,
    (nint)(delegate* unmanaged<nint, ulong*, int>)&GetEventInterest,
    (nint)(delegate* unmanaged<nint, uint>)&GetActions,
    (nint)(delegate* unmanaged<nint, byte*, int, uint*, int>)&Write,
    (nint)(delegate* unmanaged<nint, int*, int>)&GetRate,
    (nint)(delegate* unmanaged<nint, ushort*, int>)&GetVolume,
    (nint)(delegate* unmanaged<nint, int*, int*, int>)&GetSkipInfo,
    (nint)(delegate* unmanaged<nint, int, int>)&CompleteSkip)
{
    private const uint AbortBit = 1, SkipBit = 2, RateBit = 4, VolumeBit = 8;

    private Recording recording;
    private uint actions;
    private int sentencesToSkip;
    private bool interrupted;

    public uint SpeakFlags { get; init; }

    /// <summary>Null makes the query fail.</summary>
    public ulong? Interest { get; init; } = InterestIn(EventId.Bookmark, EventId.Word, EventId.Sentence);

    public int Rate { get; set; }

    public ushort Volume { get; set; } = 100;

    /// <summary>What Write reports as written; by default the truth.</summary>
    public uint? ReportedCount { get; init; }

    public bool FailsWrites { get; set; }

    /// <summary>Acts once in each call, when this much audio has been written.</summary>
    public (double Seconds, Action<FakeSite> Act)? Interruption { get; init; }

    public static ulong InterestIn(params EventId[] events) => events.Aggregate(0ul, (bits, id) => bits | 1ul << (int)id);

    public void Abort() => actions |= AbortBit;

    public void Skip(int sentences) => (sentencesToSkip, actions) = (sentences, actions | SkipBit);

    public void ChangeRate(int rate) => (Rate, actions) = (rate, actions | RateBit);

    public void ChangeVolume(ushort volume) => (Volume, actions) = (volume, actions | VolumeBit);

    public Recording Start(int sampleRate)
    {
        (actions, interrupted) = (0, false);
        recording = new Recording(sampleRate);
        InterruptIfDue();
        return recording;
    }

    /// <summary>Lets go of the recording, since the site itself lives for ever.</summary>
    public void Finish() => recording = null;

    private void InterruptIfDue()
    {
        if (interrupted || Interruption is not { } planned || recording.Seconds < planned.Seconds)
            return;
        interrupted = true;
        recording.InterruptedAt = recording.ByteCount;
        planned.Act(this);
    }

    [UnmanagedCallersOnly]
    private static int AddEvents(nint self, byte* events, uint count)
    {
        var recording = From<FakeSite>(self).recording;
        for (byte* next = events; count-- > 0; next += 16 + 2 * sizeof(nint))
        {
            var (type, wParam, lParam) = (*(ushort*)(next + 2), *(nint*)(next + 16), *(nint*)(next + 16 + sizeof(nint)));
            string name = type == HeardEvent.StringType ? new string((char*)lParam) : null;
            recording.Events.Add(new HeardEvent(*(EventId*)next, type, *(uint*)(next + 4), *(long*)(next + 8), wParam, name is null ? lParam : 0, name, recording.ByteCount));
        }

        return 0;
    }

    [UnmanagedCallersOnly]
    private static int GetEventInterest(nint self, ulong* interest)
    {
        *interest = From<FakeSite>(self).Interest ?? ulong.MaxValue;
        return From<FakeSite>(self).Interest is null ? Failure : 0;
    }

    [UnmanagedCallersOnly]
    private static uint GetActions(nint self)
    {
        var site = From<FakeSite>(self);
        site.recording.Polls.Add(site.recording.ByteCount);
        return site.actions;
    }

    [UnmanagedCallersOnly]
    private static int Write(nint self, byte* data, int count, uint* written)
    {
        var site = From<FakeSite>(self);
        site.recording.Writes.Add(count);
        if (site.FailsWrites)
            return Failure;
        site.recording.Add(new ReadOnlySpan<byte>(data, count));
        *written = site.ReportedCount ?? (uint)count;
        site.InterruptIfDue();
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int GetRate(nint self, int* rate)
    {
        *rate = From<FakeSite>(self).Rate;
        From<FakeSite>(self).actions &= ~RateBit;
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int GetVolume(nint self, ushort* volume)
    {
        *volume = From<FakeSite>(self).Volume;
        From<FakeSite>(self).actions &= ~VolumeBit;
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int GetSkipInfo(nint self, int* type, int* count)
    {
        *type = 1;
        *count = From<FakeSite>(self).sentencesToSkip;
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int CompleteSkip(nint self, int skipped)
    {
        var site = From<FakeSite>(self);
        site.actions &= ~SkipBit;
        site.recording.CompletedSkips.Add(skipped);
        return 0;
    }
}
