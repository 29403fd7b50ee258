using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Rendering;

namespace SapiVoices.Synth.Recorded;

/// <summary>Waveform units cut from a speaker's recordings, over a generated inventory that fills every gap.</summary>
internal sealed class RecordedInventory : Inventory
{
    private const string PhonesSection = "recorded phones", UnitsSection = "recorded units", MarksSection = "pitch marks";
    private const string TapeSection = "tape", ScalingSection = "time scaling";
    private const int ShortestPeriod = 16, LongestPeriod = 1024;

    private readonly MappedArray<RecordedUnit> units;
    private readonly MappedArray<PitchMark> marks;
    private readonly MappedArray<short> tape;
    private readonly Phone[] phones;
    private readonly Dictionary<(Phone, Phone), List<int>> candidates = [];

    public RecordedInventory(ModelFile file, VoiceHeader header)
        : base(header)
    {
        Generated = new SpectralInventory(file, header);
        units = file.Array<RecordedUnit>(UnitsSection);
        marks = file.Array<PitchMark>(MarksSection);
        tape = file.Array<short>(TapeSection);
        phones = Array.ConvertAll(
            file.Text(PhonesSection).Split(' '),
            symbol => Phone.TryParse(symbol, out var phone) ? phone : throw file.Damaged("a recorded phone cannot be read"));
        Scaling = file.Array<TimeScaling>(ScalingSection).Span is [var scaling and (TimeScaling.Psola or TimeScaling.Oscillator)]
            ? scaling
            : throw file.Damaged("its way of scaling time is unknown");
        if (!MarksAreSound())
            throw file.Damaged("its pitch marks make no sense");
        for (int i = 0; i < Units.Length; i++)
        {
            if (!IsSound(Units[i]))
                throw file.Damaged("a recorded unit lies outside its tape");
            if (!candidates.TryGetValue(PhonesOf(i), out var alike))
                candidates[PhonesOf(i)] = alike = [];
            alike.Add(i);
        }
    }

    public Inventory Generated { get; }

    public TimeScaling Scaling { get; }

    public ReadOnlySpan<RecordedUnit> Units => units.Span;

    public ReadOnlySpan<short> Tape => tape.Span;

    public static bool IsIn(ModelFile file) => file.Has(UnitsSection);

    /// <summary>Adds recorded units to a voice file that already holds the generated ones.</summary>
    public static ModelFileWriter Write(
        ModelFileWriter file, IEnumerable<Phone> phones, ReadOnlySpan<RecordedUnit> units, ReadOnlySpan<PitchMark> marks, ReadOnlySpan<short> tape, TimeScaling scaling) =>
        file.Add(PhonesSection, string.Join(' ', phones)).Add(UnitsSection, units).Add(MarksSection, marks).Add(TapeSection, tape).Add(ScalingSection, [scaling]);

    public IReadOnlyList<int> Candidates(Phone first, Phone second) => candidates.GetValueOrDefault((first, second)) ?? [];

    public (Phone First, Phone Second) PhonesOf(int unit) => (phones[Units[unit].First], phones[Units[unit].Second]);

    /// <summary>Whether the speaker went straight on from this unit to the next in the list.</summary>
    public bool RunsOn(int unit) => unit + 1 < Units.Length && Units[unit + 1].Start == Units[unit].End && Units[unit + 1].First == Units[unit].Second;

    public ReadOnlySpan<PitchMark> MarksBetween(int start, int end) => marks.Span[MarksBefore(start)..MarksBefore(end)];

    public override UnitPlayer CreatePlayer(int sampleRate) => new RecordedPlayer(this, sampleRate);

    private int MarksBefore(int position)
    {
        int found = marks.Span.BinarySearch(new AtPosition(position));
        return found < 0 ? ~found : found;
    }

    private bool IsSound(RecordedUnit unit) => unit.First < phones.Length && unit.Second < phones.Length
        && unit.Start >= 0 && unit.Start <= unit.Boundary && unit.Boundary <= unit.End && unit.End <= tape.Length
        && unit.End - unit.Start <= 2 * Header.SampleRate && float.IsFinite(unit.Semitones) && float.IsFinite(unit.Doubt);

    private bool MarksAreSound()
    {
        int last = -1;
        foreach (var (position, period) in marks.Span)
        {
            if (position <= last || position >= tape.Length || period is < ShortestPeriod or > LongestPeriod)
                return false;
            last = position;
        }

        return true;
    }

    private readonly struct AtPosition(int position) : IComparable<PitchMark>
    {
        public int CompareTo(PitchMark other) => position.CompareTo(other.Position);
    }
}
