using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Rendering;

namespace SapiVoices.Synth.Inventories;

/// <summary>Where one half of a diphone lies among the frames, and how long it lasts when left alone.</summary>
internal readonly record struct HalfUnit(int FirstFrame, ushort FrameCount, ushort Milliseconds);

/// <summary>From the middle of one phone to the middle of the next. The middle of a plosive is its burst.</summary>
internal readonly record struct Diphone(HalfUnit Leaving, HalfUnit Entering);

/// <summary>A generated inventory: <see cref="SpectralFrame"/>s for every ordered pair of each phone set.</summary>
internal sealed class SpectralInventory : Inventory
{
    public const int MostFramesPerHalf = 16;

    private const string PhonesSection = "phones", DiphonesSection = "diphones", FramesSection = "frames";

    private readonly List<(PhoneSet Phones, int FirstDiphone)> tables = [];
    private readonly MappedArray<Diphone> diphones;
    private readonly MappedArray<byte> frames;

    public SpectralInventory(ModelFile file, VoiceHeader header)
        : base(header)
    {
        diphones = file.Array<Diphone>(DiphonesSection);
        frames = file.Array<byte>(FramesSection);
        long count = 0;
        foreach (string line in file.Text(PhonesSection).Split('\n'))
        {
            var set = PhoneSet.Parse(line) ?? throw file.Damaged("a phone set cannot be read");
            tables.Add((set, (int)count));
            count += (long)set.Phones.Count * set.Phones.Count;
        }

        if (count != diphones.Length)
            throw file.Damaged($"it holds {diphones.Length} diphones, not {count}");
        foreach (var diphone in diphones.Span)
        {
            if (!IsSound(diphone.Leaving) || !IsSound(diphone.Entering))
                throw file.Damaged("a diphone lies outside its frames");
        }
    }

    public IEnumerable<PhoneSet> PhoneSets => tables.Select(table => table.Phones);

    /// <summary>Adds the units to a voice file: each set's diphones in turn, ordered by first phone, then second.</summary>
    public static ModelFileWriter Write(ModelFileWriter file, IEnumerable<PhoneSet> sets, ReadOnlySpan<Diphone> diphones, ReadOnlySpan<byte> frames) =>
        file.Add(PhonesSection, string.Join('\n', sets)).Add(DiphonesSection, diphones).Add(FramesSection, frames);

    /// <summary>The diphone in the language's accent, or else the nearest that the voice's own language has.</summary>
    public Diphone Find(string language, Phone first, Phone second)
    {
        var (set, start) = tables[0];
        foreach (var table in tables)
        {
            if (table.Phones.Language == language)
                (set, start) = table;
        }

        return diphones.Span[start + set.IndexOfNearest(first) * set.Phones.Count + set.IndexOfNearest(second)];
    }

    public void Decode(HalfUnit half, int index, Span<float> frame) =>
        SpectralFrame.Decode(frames.Span.Slice((half.FirstFrame + index) * SpectralFrame.Size, SpectralFrame.Size), frame);

    public override UnitPlayer CreatePlayer(int sampleRate) => new SpectralPlayer(this, sampleRate);

    private bool IsSound(HalfUnit half) => half is { FirstFrame: >= 0, FrameCount: > 0 and <= MostFramesPerHalf, Milliseconds: > 0 }
        && ((long)half.FirstFrame + half.FrameCount) * SpectralFrame.Size <= frames.Length;
}
