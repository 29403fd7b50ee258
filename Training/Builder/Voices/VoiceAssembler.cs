using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Corpora;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Recorded;

namespace SapiVoices.Builder.Voices;

internal enum UnitSource
{
    /// <summary>Pieces of the recordings, with generated units only where they lack one.</summary>
    Recorded,

    /// <summary>Every unit comes from the model of the speaker.</summary>
    Generated,
}

/// <summary>How a voice is to be made of what was found.</summary>
internal sealed record VoiceChoices
{
    /// <summary>Whose recordings they are, and their licence.</summary>
    public string Credits { get; init; } = "";

    /// <summary>In Hz; null for the speaker's own.</summary>
    public float? Pitch { get; init; }

    public TimeScaling Scaling { get; init; } = TimeScaling.Psola;

    /// <summary>Null to choose by the recordings.</summary>
    public UnitSource? Units { get; init; }
}

/// <summary>Makes a voice file: generated diphones for the language and for English, and a tape of the best recorded units.</summary>
internal sealed class VoiceAssembler
{
    /// <summary>Kept on each side of a run of units, for the windows of its outermost pulses.</summary>
    private const float MarginPeriods = 2.5f;

    private readonly Survey survey;
    private readonly Leveller leveller;
    private readonly List<Phone> phones = [];
    private readonly List<RecordedUnit> units = [];
    private readonly List<PitchMark> marks = [];
    private readonly List<short> tape = [];

    private VoiceAssembler(Survey survey) => (this.survey, leveller) = (survey, new Leveller(survey));

    public static ModelFileWriter Assemble(Survey survey, VoiceChoices choices, BuildLog log)
    {
        log.Say("Generating every diphone in the speaker's voice, and English.");
        var file = survey.Model.Generate(survey.Header with
        {
            Pitch = choices.Pitch ?? survey.Header.Pitch,
            Credits = $"{choices.Credits} Generated units come from the SapiVoices acoustic model, whose sources the shipped voices credit.".Trim(),
        });
        var runs = (choices.Units ?? DefaultUnits(survey.Corpus)) == UnitSource.Generated ? [] : UnitPicker.Pick(survey.Candidates);
        if (runs.Count == 0)
            return file;

        log.Say("Marking the pitch and evening out the levels.");
        var assembler = new VoiceAssembler(survey);
        foreach (var ofTake in runs.GroupBy(run => run[0].Take))
        {
            var pulses = PitchMarker.Mark(ofTake.Key.Audio, ofTake.Key.Frames.Pitch);
            foreach (var run in ofTake)
                assembler.Append(run, pulses);
        }

        log.Say($"Kept {assembler.units.Count} recorded units, of {assembler.units.DistinctBy(unit => (unit.First, unit.Second)).Count()} different diphones.");
        return RecordedInventory.Write(file, assembler.phones, [.. assembler.units], [.. assembler.marks], [.. assembler.tape], choices.Scaling);
    }

    /// <summary>Pieces of running speech that nobody labelled or planned for a voice are much less clear than generated ones.</summary>
    private static UnitSource DefaultUnits(CorpusFolder corpus) =>
        corpus.Prompts is not null || corpus.Entries.Any(entry => entry.Stretches.Count > 0) ? UnitSource.Recorded : UnitSource.Generated;

    private void Append(List<Candidate> run, List<PitchMark> pulses)
    {
        var take = run[0].Take;
        float margin = MarginPeriods / survey.Header.Pitch;
        int start = take.SampleAt(run[0].Start - margin), end = take.SampleAt(run[^1].End + margin), shift = tape.Count - start;
        marks.AddRange(pulses.Where(mark => mark.Position >= start && mark.Position < end).Select(mark => mark with { Position = mark.Position + shift }));

        float gain = leveller.GainAt(take, run[0].Index);
        Copy(take, start, take.SampleAt(run[0].Start), gain, gain);
        foreach (var unit in run)
        {
            var (from, boundary, to) = (take.SampleAt(unit.Start), take.SampleAt(unit.Boundary), take.SampleAt(unit.End));
            units.Add(new RecordedUnit(PlaceOf(unit.First.Phone), PlaceOf(unit.Second.Phone), from + shift, boundary + shift, to + shift, SemitonesOf(unit), unit.Doubt));
            Copy(take, from, to, gain, gain = leveller.GainAt(take, unit.Index + 1));
        }

        Copy(take, take.SampleAt(run[^1].End), end, gain, gain);
    }

    private void Copy(Take take, int start, int end, float firstDecibels, float lastDecibels)
    {
        for (int i = start; i < end; i++)
            tape.Add(AudioFile.ToPcm(take.Audio.Samples[i] * float.Exp10(float.Lerp(firstDecibels, lastDecibels, (float)(i - start) / (end - start)) / 20)));
    }

    private float SemitonesOf(Candidate unit) => unit.Take.Frames.Pitch[unit.Take.FrameAt(unit.Start)..unit.Take.FrameAt(unit.End)]
        .Where(hertz => hertz > 0).Select(hertz => 12 * MathF.Log2(hertz / survey.Header.Pitch)).DefaultIfEmpty().Average();

    private ushort PlaceOf(Phone phone)
    {
        if (!phones.Contains(phone))
            phones.Add(phone);
        return (ushort)phones.IndexOf(phone);
    }
}
