using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;
using SapiVoices.Synth.Recorded;

namespace SapiVoices.Training.Tests.Builder;

internal sealed class RecordedUnitTests : ScratchFixture
{
    private const int Rate = 16000, Half = 640, Period = 100;
    private const ushort Pause = 0, M = 1, A = 2;

    private static readonly Phone[] Phones = [Phone.Silence, Phone.Parse("m"), Phone.Parse("a")];

    [Test]
    public void AWholeSyllableBeatsBetterDiphones()
    {
        var inventory = Open([Unit(Pause, M, 0, doubt: 0.5f), Unit(M, A, 2, doubt: 0.5f), Unit(Pause, M, 4), Unit(M, A, 5), Unit(A, Pause, 6)]);
        Assert.That(Choose(inventory, 0, 0.04f), Is.EqualTo(new int?[] { 2, 3, 4 }));
    }

    [TestCase(-3, 0.04f, 0)]
    [TestCase(3, 0.04f, 1)]
    [TestCase(3, 0.12f, 2)]
    [TestCase(14, 0.04f, null)]
    public void TheNearestDiphoneIsChosenUnlessAllAreTooFar(float semitones, float halfSeconds, int? expected)
    {
        var inventory = Open([Unit(M, A, 0, -3), Unit(M, A, 2, 3), Unit(M, A, 4, 3) with { Boundary = 11 * Half, End = 14 * Half }]);
        Assert.That(Choose(inventory, semitones, halfSeconds), Is.EqualTo(new int?[] { null, expected, null }));
    }

    [Test]
    public void AJoinBringsMisplacedMarksIntoPhase()
    {
        Excerpt before = Periodic(0), after = Periodic(11);
        var (last, first) = LeastErrorJoin.Fit(before, after).Value;
        Assert.That(after.Around(first.Position, Period).ToArray(), Is.EqualTo(before.Around(last.Position, Period).ToArray()).Within(1e-3));
    }

    [Test]
    public void TheOscillatorChangesLengthButNotPitch([Values(200, 4000)] int length)
    {
        var scaled = new Excerpt();
        new Oscillator(Rate).Scale(Periodic(0), length, scaled);

        Assert.That(scaled.End - scaled.Start, Is.EqualTo(length));
        Assert.That(scaled.Samples[..scaled.End].ToArray(), Is.EqualTo(Scratch.Tone(Rate / Period, 1, Rate).Samples[..scaled.End]).Within(1e-3));
        Assert.That(Enumerable.Range(scaled.Start, length).Select(position => scaled.MarkNear(position)?.Position % Period), Is.All.Zero);
    }

    [Test]
    public void AFileWhoseUnitsOrMarksMakeNoSenseIsRefused()
    {
        var unit = Unit(M, A, 0);
        RecordedUnit[] bad = [unit with { End = int.MaxValue }, unit with { Start = -1 }, unit with { Boundary = 3 * Half }, unit with { Second = 3 }, unit with { Doubt = float.NaN }];
        foreach (var damaged in bad)
            Assert.That(() => Open([damaged]), Throws.TypeOf<VoiceDataException>(), damaged.ToString());
        Assert.That(() => Open([unit], new PitchMark(9, Period), new PitchMark(5, Period)), Throws.TypeOf<VoiceDataException>());
        Assert.That(() => Open([unit], new PitchMark(9, 0)), Throws.TypeOf<VoiceDataException>());
    }

    private static RecordedUnit Unit(ushort first, ushort second, int place, float semitones = 0, float doubt = 1) =>
        new(first, second, 2 * place * Half, (2 * place + 1) * Half, (2 * place + 2) * Half, semitones, doubt);

    /// <summary>A tone whose marks lie so many samples after the start of each period.</summary>
    private static Excerpt Periodic(int markOffset)
    {
        var excerpt = new Excerpt();
        excerpt.Reset(Half);
        Scratch.Tone(Rate / Period, 1, Rate).Samples.AsSpan(0, excerpt.Samples.Length).CopyTo(excerpt.Samples);
        excerpt.Marks.AddRange(Enumerable.Range(6, 10).Select(count => new PitchMark(count * Period + markOffset, Period)));
        return excerpt;
    }

    /// <summary>The units of the three diphones of the syllable "ma".</summary>
    private static int?[] Choose(RecordedInventory inventory, float semitones, float halfSeconds)
    {
        Segment[] syllable = [.. Phones[1..].Select(phone => new Segment { Phone = phone, StartsSyllable = !phone.IsVowel, FirstHalf = halfSeconds, SecondHalf = halfSeconds })];
        Array.ForEach(syllable, segment => ((Span<float>)segment.Pitch).Fill(semitones));
        var (segments, chooser) = (new SegmentQueue(syllable), new UnitChooser(inventory));
        segments.MoveNext();
        var (entering, middle) = chooser.Choose(segments);
        segments.MoveNext();
        return [entering, middle, chooser.Choose(segments).Leaving];
    }

    private RecordedInventory Open(RecordedUnit[] units, params PitchMark[] marks)
    {
        var half = new HalfUnit(0, 1, 40);
        var file = SpectralInventory.Write(new VoiceHeader("mk", VoiceGender.Male, Rate, 160, "").StartFile(),
            [new PhoneSet("mk", Phones)], [.. Enumerable.Repeat(new Diphone(half, half), 9)], new byte[SpectralFrame.Size]);
        string path = PathOf(Path.GetRandomFileName());
        RecordedInventory.Write(file, Phones, units, marks, new short[Rate], TimeScaling.Psola).Save(path);
        return (RecordedInventory)Inventory.Open(path);
    }
}
