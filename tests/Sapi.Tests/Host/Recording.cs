using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

internal enum EventId : ushort
{
    Bookmark = 4,
    Word = 5,
    Phoneme = 6,
    Sentence = 7,
    Viseme = 8,
}

/// <summary>An SPEVENT, with the count of bytes that had been written when it arrived.</summary>
internal sealed record HeardEvent(EventId Id, ushort ParameterType, uint Stream, long Offset, long WParam, long LParam, string Name, long WrittenOnArrival)
{
    public const ushort StringType = 4;

    public (int Position, int Length) Span => ((int)LParam, (int)WParam);

    public string TextIn(string source) => source.Substring(Span.Position, Span.Length);
}

/// <summary>Everything that a site saw during one call of Speak. Positions are in bytes.</summary>
internal sealed class Recording(int sampleRate)
{
    private readonly List<byte> audio = [];

    public int Result { get; set; }

    public long InterruptedAt { get; set; }

    public List<HeardEvent> Events { get; } = [];

    public List<int> Writes { get; } = [];

    public List<long> Polls { get; } = [];

    public List<int> CompletedSkips { get; } = [];

    public int SampleRate => sampleRate;

    public long ByteCount => audio.Count;

    public double Seconds => SecondsAt(ByteCount);

    public short[] Samples => MemoryMarshal.Cast<byte, short>(CollectionsMarshal.AsSpan(audio)).ToArray();

    public List<HeardEvent> Words => Of(EventId.Word);

    public List<HeardEvent> Bookmarks => Of(EventId.Bookmark);

    public List<HeardEvent> Of(EventId id) => Events.FindAll(heard => heard.Id == id);

    public double SecondsAt(long bytes) => bytes / 2.0 / sampleRate;

    public short[] Between(long start, long end) => Samples[(int)(start / 2)..(int)(end / 2)];

    public short[] AudioOfWord(int index) => Between(Words[index].Offset, Words.ElementAtOrDefault(index + 1)?.Offset ?? ByteCount);

    public bool SoundsLike(Recording other) => CollectionsMarshal.AsSpan(audio).SequenceEqual(CollectionsMarshal.AsSpan(other.audio));

    public void Add(ReadOnlySpan<byte> bytes) => audio.AddRange(bytes);
}
