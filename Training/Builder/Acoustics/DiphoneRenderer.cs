using System.Numerics.Tensors;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Builder.Acoustics;

/// <summary>Half of a diphone as spectral frames, evenly spaced over so many seconds.</summary>
internal sealed record RenderedHalf(float[][] Frames, float Seconds);

/// <summary>Renders diphones of one language in one voice, at the loudness of the shipped voices.</summary>
internal sealed class DiphoneRenderer(AcousticModel model, VoiceDesign design, DurationModel durations, bool wholeDiphthongs)
{
    /// <summary>The share of a vowel's distance from the usual level that is taken away, so that none is lost in noise.</summary>
    private const float Levelling = 0.5f;

    private readonly float[] warpSources = Envelope.WarpSources(1 / design.Speaker.FormantScale, HighestHertz);
    private readonly float gain = VoiceDesign.VowelDecibels - Envelope.Power(design.Speaker.Timbre) - design.Effort / 2;

    /// <summary>Both halves of each pair. Unless the model has heard the language's diphthongs whole, they are joined from their vowels.</summary>
    public List<(RenderedHalf Leaving, RenderedHalf Entering)> Render(IReadOnlyList<(Phone First, Phone Second)> pairs)
    {
        var wanted = pairs.Select(pair => (Parts(pair.First)[^1], Parts(pair.Second)[0]))
            .Concat(pairs.SelectMany(pair => new[] { Parts(pair.First), Parts(pair.Second) }).Where(parts => parts.Count > 1).Select(parts => (parts[0], parts[1])))
            .Distinct().ToList();
        var plain = wanted.Zip(model.Predict(wanted.Select(Context), design.Blend), (pair, coded) => (pair, Finish(pair, coded))).ToDictionary();
        return [.. pairs.Select(pair =>
        {
            IReadOnlyList<Phone> first = Parts(pair.First), second = Parts(pair.Second);
            var (leaving, entering) = plain[(first[^1], second[0])];
            return (first.Count > 1 ? Join(plain[(first[0], first[1])].Entering, leaving) : leaving,
                second.Count > 1 ? Join(entering, plain[(second[0], second[1])].Leaving) : entering);
        })];
    }

    /// <summary>The corpora have few glottal stops, but a vowel starts after one as it does after a pause.</summary>
    private static Phone AsHeard(Phone phone) => phone is { Manner: Manner.Stop, Place: Place.Glottal } ? Phone.Silence : phone;

    /// <summary>The two halves of one vowel, with the step between them spread over both.</summary>
    private static RenderedHalf Join(RenderedHalf entering, RenderedHalf leaving)
    {
        float[] step = [.. leaving.Frames[0].Zip(entering.Frames[^1], (after, before) => (after - before) / 2)];
        float[] Moved(float[] frame, float share) => [.. frame.Zip(step, (value, change) => value + share * change)];
        int count = DiphoneCoding.FramesPerHalf;
        return new RenderedHalf(
            [.. entering.Frames.Select((frame, i) => Moved(frame, (i + 0.5f) / count)), .. leaving.Frames.Select((frame, i) => Moved(frame, (i + 0.5f) / count - 1))],
            entering.Seconds + leaving.Seconds);
    }

    private IReadOnlyList<Phone> Parts(Phone phone) => wholeDiphthongs ? [phone] : phone.Parts;

    private DiphoneContext Context((Phone First, Phone Second) pair)
    {
        var (first, second) = (AsHeard(pair.First), pair.Second);
        return new DiphoneContext(first, second, Halves(first, second).Second, Halves(second, second).First, 0, design.Effort);
    }

    private (float First, float Second) Halves(Phone phone, Phone next) => phone == Phone.Silence
        ? (DiphoneExamples.PauseSeconds, DiphoneExamples.PauseSeconds)
        : durations.Halves(phone, Math.Min(durations.Means(phone).Whole * design.Care, 0.17f), next);

    private (RenderedHalf Leaving, RenderedHalf Entering) Finish((Phone First, Phone Second) pair, float[] coded)
    {
        const int Count = DiphoneCoding.FramesPerHalf;
        float[][] frames = new float[2 * Count][];
        for (int i = 0; i < frames.Length; i++)
        {
            frames[i] = ToVoice(coded.AsSpan(i * DiphoneCoding.PerFrame, DiphoneCoding.PerFrame));
            var (phone, entering) = i < Count ? (pair.First, false) : (pair.Second, true);
            SetVoicing(frames[i], phone, followsVoicing: i == Count && pair.First.Has(Traits.Voiced));
            SetStrength(frames[i], phone, entering, (i % Count + 0.5f) / Count);
        }

        if (pair.First.IsVowel)
            LevelVowel([.. frames[..Count].Reverse()]);
        if (pair.Second.IsVowel)
            LevelVowel(frames[Count..]);

        var context = Context(pair);
        return (new RenderedHalf(frames[..Count], context.FirstSeconds), new RenderedHalf(frames[Count..], context.SecondSeconds));
    }

    /// <summary>Levels half of a vowel, given from its edge to its middle.</summary>
    private static void LevelVowel(float[][] half)
    {
        float change = Levelling * (VoiceDesign.VowelDecibels - Envelope.Power(half[^1]));
        foreach (var (index, frame) in half.Index())
            TensorPrimitives.Add(frame.AsSpan(0, Knots), change * Math.Min(1, (index + 1) / 3f), frame.AsSpan(0, Knots));
    }

    private float[] ToVoice(Span<float> coded)
    {
        float[] flat = new float[Size], frame = new float[Size];
        Restore(coded, flat);
        TensorPrimitives.Multiply(coded[2..DiphoneCoding.Cepstra], design.Sharpness, coded[2..DiphoneCoding.Cepstra]);
        Restore(coded, frame);
        TensorPrimitives.Add(frame.AsSpan(0, Knots), gain + Envelope.Power(flat) - Envelope.Power(frame), frame.AsSpan(0, Knots));
        for (int knot = (int)KnotAt(design.Speaker.HighestHertz) + 1, top = knot - 1; knot < Knots; knot++)
            frame[knot] = frame[top] - 12 * (knot - top);
        return frame;
    }

    private void Restore(ReadOnlySpan<float> coded, Span<float> frame)
    {
        DiphoneCoding.Decode(coded, frame);
        TensorPrimitives.Add(frame[..Knots], design.Speaker.Timbre, frame[..Knots]);
        Envelope.Warp(frame, warpSources);
    }

    /// <summary>An average of voiced and unvoiced examples would be hoarse, so the phone decides.</summary>
    private void SetVoicing(float[] frame, Phone phone, bool followsVoicing)
    {
        var periodicity = frame.AsSpan(Knots);
        if (!phone.Has(Traits.Voiced))
        {
            periodicity[(followsVoicing && phone != Phone.Silence ? 1 : 0)..].Clear();
            return;
        }

        int cleanBands = phone.Manner >= Manner.Nasal ? Bands : 1;
        for (int band = 0; band < cleanBands; band++)
            periodicity[band] = 1 - (1 - periodicity[band]) * (band == 0 ? design.Breathiness / 4 : design.Breathiness);
    }

    private void SetStrength(float[] frame, Phone phone, bool entering, float progress)
    {
        bool closure = phone.IsPlosive && entering;
        for (int knot = 0; knot < Knots; knot++)
        {
            bool low = HertzAt(knot) < 600;

            // Lowering the larynx makes an implosive's voicing swell towards its release, where a plain stop's fades.
            if (closure && phone.Has(Traits.Implosive))
                frame[knot] += low ? 7 * progress : 0;
            else if (closure && !phone.Has(Traits.Voiced))
                frame[knot] -= 14 * Math.Min(1, 2 * progress);
            else if (phone.Manner == Manner.Trill)
                frame[knot] -= design.TapDepth * MathF.Pow(entering ? progress : 1 - progress, 2);
            else if (!closure && !low && phone.Manner is > Manner.Silence and <= Manner.Fricative)
                frame[knot] += design.ConsonantBoost;
        }
    }
}
