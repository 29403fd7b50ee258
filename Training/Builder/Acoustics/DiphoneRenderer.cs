using System.Numerics.Tensors;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Builder.Acoustics;

/// <summary>Half of a diphone as spectral frames, evenly spaced over so many seconds.</summary>
internal sealed record RenderedHalf(float[][] Frames, float Seconds);

/// <summary>Renders diphones of one language in one voice, at the loudness of the shipped voices.</summary>
internal sealed class DiphoneRenderer(AcousticModel model, VoiceDesign design, DurationModel durations, bool wholeDiphthongs)
{
    private const float LongestSeconds = 0.17f;

    /// <summary>Consonants that differ only in place.</summary>
    private static readonly Phone[][] Series =
    [
        .. ((string[])["p t k", "pʰ tʰ kʰ", "p̚ t̚ k̚", "b d ɡ", "m n ŋ"])
            .Select(row => Array.ConvertAll(row.Split(' '), symbol => Phone.Parse(symbol))),
    ];

    private readonly FrameFinisher finisher = new(design);
    private readonly Dictionary<Phone, Sound[]> sounds = new(design.StandIns);

    /// <summary>Both halves of each pair. Unless the model has heard the language's diphthongs whole, they are joined from their vowels.</summary>
    public List<(RenderedHalf Leaving, RenderedHalf Entering)> Render(IReadOnlyList<(Phone First, Phone Second)> pairs)
    {
        var glides = pairs.SelectMany(pair => new[] { Parts(pair.First), Parts(pair.Second) }).Where(parts => parts.Length > 1);
        var wanted = pairs.Select(pair => (Parts(pair.First)[^1], Parts(pair.Second)[0]))
            .Concat(glides.Select(parts => (parts[0], parts[1])))
            .Distinct().ToList();
        var plain = wanted.Zip(Predict(wanted), (pair, coded) => (pair, Finish(pair, coded))).ToDictionary();
        return [.. pairs.Select(pair =>
        {
            Sound[] first = Parts(pair.First), second = Parts(pair.Second);
            var (leaving, entering) = plain[(first[^1], second[0])];
            return (first.Length > 1 ? Join(plain[(first[0], first[1])].Entering, leaving) : leaving,
                second.Length > 1 ? Join(entering, plain[(second[0], second[1])].Leaving) : entering);
        })];
    }

    /// <summary>The two halves of one vowel, with the step between them spread over both.</summary>
    private static RenderedHalf Join(RenderedHalf entering, RenderedHalf leaving)
    {
        const int Count = DiphoneCoding.FramesPerHalf;
        float[] step = [.. leaving.Frames[0].Zip(entering.Frames[^1], (after, before) => (after - before) / 2)];
        float[] Moved(float[] frame, float share) => [.. frame.Zip(step, (value, change) => value + share * change)];
        return new RenderedHalf(
            [
                .. entering.Frames.Select((frame, i) => Moved(frame, (i + 0.5f) / Count)),
                .. leaving.Frames.Select((frame, i) => Moved(frame, (i + 0.5f) / Count - 1)),
            ],
            entering.Seconds + leaving.Seconds);
    }

    private Sound[] Parts(Phone phone)
    {
        if (!sounds.TryGetValue(phone, out var parts))
            sounds[phone] = parts = [.. (wholeDiphthongs ? [phone] : phone.Parts).Select(part => new Sound(part, part))];
        return parts;
    }

    /// <summary>
    /// Averaging blurs the cues to a consonant's place most of all. So each diphone is pushed away from the mean of those that differ
    /// from it only in that place, as a careful speaker would.
    /// </summary>
    private IEnumerable<float[]> Predict(List<(Sound First, Sound Second)> pairs)
    {
        var rivals = pairs.ConvertAll(pair => (Context: Context(pair), Blend: BlendOf(pair))).ConvertAll(own => (
            Own: own,
            OfFirst: Rivals(own.Context.First).Select(rival => own with { Context = own.Context with { First = rival } }).ToList(),
            OfSecond: Rivals(own.Context.Second).Select(rival => own with { Context = own.Context with { Second = rival } }).ToList()));
        var asked = rivals.SelectMany(all => all.OfFirst.Concat(all.OfSecond).Append(all.Own)).Distinct().ToList();
        var predicted = asked.Zip(model.Predict(asked)).ToDictionary();
        foreach (var (own, ofFirst, ofSecond) in rivals)
        {
            float[] coded = [.. predicted[own]];
            foreach (var others in new[] { ofFirst, ofSecond }.Where(others => others.Count > 0))
            {
                float[] difference = Envelope.Mean(others.Select(other => predicted[other]));
                TensorPrimitives.Subtract(predicted[own], difference, difference);
                TensorPrimitives.MultiplyAdd(difference, design.Contrast, coded, coded);
            }

            yield return coded;
        }
    }

    private static Phone[] Rivals(Phone phone) => Series.FirstOrDefault(series => series.Contains(phone)) ?? [];

    private float[] BlendOf((Sound First, Sound Second) pair) =>
        design.Loans.GetValueOrDefault(pair.Second.Meant) ?? design.Loans.GetValueOrDefault(pair.First.Meant) ?? design.Blend;

    private DiphoneContext Context((Sound First, Sound Second) pair)
    {
        var (first, second) = (pair.First.Meant, pair.Second.Meant);
        float leaving = Math.Max(Halves(first, second).Second, SpeechFrames.StepSeconds);
        return new DiphoneContext(pair.First.Heard, pair.Second.Heard, leaving, Halves(second, second).First, 0, design.Effort);
    }

    private (float First, float Second) Halves(Phone phone, Phone next) => phone == Phone.Silence
        ? (DiphoneExamples.PauseSeconds, DiphoneExamples.PauseSeconds)
        : durations.Halves(phone, Math.Min(durations.Means(phone).Whole * design.Care, LongestSeconds), next);

    private (RenderedHalf Leaving, RenderedHalf Entering) Finish((Sound First, Sound Second) pair, float[] coded)
    {
        float[][] frames = finisher.Finish(pair.First, pair.Second, coded);
        var context = Context(pair);
        return (new RenderedHalf(frames[..DiphoneCoding.FramesPerHalf], context.FirstSeconds),
            new RenderedHalf(frames[DiphoneCoding.FramesPerHalf..], context.SecondSeconds));
    }
}
