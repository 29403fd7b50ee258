using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>Fragments in native memory, laid out by the documented byte offsets. Padding and unused fields hold rubbish.</summary>
internal sealed unsafe class FragmentList : IDisposable
{
    private readonly List<nint> blocks = [];

    public FragmentList(IEnumerable<Frag> fragments)
    {
        nint first = 0;
        nint* link = &first;
        int offset = 0;
        foreach (var fragment in fragments)
        {
            offset = fragment.Offset ?? offset;
            *link = Lay(fragment, offset);
            link = (nint*)*link;
            offset += fragment.Text?.Length ?? 0;
        }

        First = first;
    }

    public nint First { get; }

    /// <summary>Picks the size or offset for this architecture.</summary>
    public static int Bytes(int x86, int x64) => Environment.Is64BitProcess ? x64 : x86;

    public void Dispose() => blocks.ForEach(Marshal.FreeCoTaskMem);

    private nint Lay(Frag fragment, int offset)
    {
        byte* start = (byte*)Keep(Marshal.AllocCoTaskMem(Bytes(68, 96))), state = start + Bytes(4, 8);
        new Span<byte>(start, Bytes(68, 96)).Fill(0x5A);
        *(nint*)start = 0;
        *(FragAction*)state = fragment.Action;
        *(ushort*)(state + 4) = 0;
        *(int*)(state + 8) = fragment.Emphasis;
        *(int*)(state + 12) = fragment.Rate;
        *(int*)(state + 16) = fragment.Volume;
        *(int*)(state + 20) = fragment.Pitch;
        *(uint*)(state + 28) = fragment.Milliseconds;
        *(nint*)(state + 32) = Copy(fragment.PhoneIds);
        *(nint*)(state + Bytes(40, 48)) = Copy(fragment.Category);
        *(nint*)(state + Bytes(44, 56)) = 0;
        *(nint*)(state + Bytes(48, 64)) = 0;
        *(nint*)(start + Bytes(56, 80)) = fragment.Text is null ? 0 : Copy(fragment.Text + fragment.Beyond);
        *(int*)(start + Bytes(60, 88)) = fragment.Text?.Length ?? 0;
        *(int*)(start + Bytes(64, 92)) = offset;
        return (nint)start;
    }

    private nint Copy(string text) => Keep(Marshal.StringToCoTaskMemUni(text));

    private nint Keep(nint block)
    {
        blocks.Add(block);
        return block;
    }
}
