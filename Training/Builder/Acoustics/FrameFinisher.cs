using System.Numerics.Tensors;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Builder.Acoustics;

/// <summary>Turns what the model predicts for a diphone into one voice's frames, and puts back what averaging lost.</summary>
internal sealed class FrameFinisher(VoiceDesign design)
{
    private const int Count = DiphoneCoding.FramesPerHalf;

    /// <summary>The share of a vowel's distance from the usual level that is taken away, so that none is lost in noise.</summary>
    private const float Levelling = 0.3f;

    /// <summary>How much each frame's difference from its neighbours is added again.</summary>
    private const float Quickening = 0.5f;

    private const float TrebleFromHertz = 1500, TrebleFullHertz = 7000, RollOffDecibels = 6;
    private const float ClosureDecibels = -10, ImplosiveDecibels = 9, BurstDecibels = 4, FinalBreathDecibels = -2;

    private static readonly int LowKnots = (int)KnotAt(600) + 1;

    /// <summary>No recording reaches the knots above this one.</summary>
    private static readonly int TopKnot = (int)KnotAt(10000);

    private static readonly float[] TrebleShares =
    [
        .. Enumerable.Range(0, Knots)
            .Select(knot => Math.Clamp(MathF.Log((HertzAt(knot) + 1) / TrebleFromHertz, TrebleFullHertz / TrebleFromHertz), 0, 1)),
    ];

    private readonly float[] warpSources = Envelope.WarpSources(1 / design.Speaker.FormantScale, HighestHertz);
    private readonly int lastKnot = Math.Min(TopKnot, (int)KnotAt(design.Speaker.HighestHertz));
    private readonly float gain = VoiceDesign.VowelDecibels - Envelope.Power(design.Speaker.Timbre) - design.Effort / 2;

    public float[][] Finish(Sound first, Sound second, float[] coded)
    {
        float[][] frames = new float[2 * Count][];
        for (int i = 0; i < frames.Length; i++)
        {
            bool entering = i >= Count;
            var (own, other) = entering ? (second, first) : (first, second);

            // From 0 at the boundary to 1 in the middle of the phone.
            float depth = Math.Abs(i + 0.5f - Count) / Count;
            frames[i] = ToVoice(DiphoneCoding.Decode(coded, i), own, other, depth);
            SetVoicing(frames[i], own.Meant, followsVoicing: i == Count && first.Meant.Has(Traits.Voiced));
            SetStrength(frames[i], own.Meant, entering, depth);
        }

        frames = Quicken(frames);
        if (first.Meant.IsVowel)
            LevelVowel([.. frames[..Count].Reverse()]);
        if (second.Meant.IsVowel)
            LevelVowel(frames[Count..]);
        return frames;
    }

    private static void Raise(Span<float> knots, float decibels) => TensorPrimitives.Add(knots, decibels, knots);

    /// <summary>Speakers reach a boundary at different times, so their mean changes more slowly than any of them.</summary>
    private static float[][] Quicken(float[][] frames) =>
    [
        .. frames.Select((frame, i) => i == 0 || i == frames.Length - 1
            ? frame
            : [.. frame.Select((value, k) => k < Knots ? value + Quickening * (2 * value - frames[i - 1][k] - frames[i + 1][k]) : value)]),
    ];

    /// <summary>Levels half of a vowel, given from its edge to its middle.</summary>
    private static void LevelVowel(float[][] half)
    {
        float change = Levelling * (VoiceDesign.VowelDecibels - Envelope.Power(half[^1]));
        foreach (var (index, frame) in half.Index())
            Raise(frame.AsSpan(0, Knots), change * Math.Min(1, (index + 1) / 3f));
    }

    private float[] ToVoice(float[] frame, Sound own, Sound other, float depth)
    {
        var knots = frame.AsSpan(0, Knots);
        knots[TopKnot..].Fill(knots[TopKnot]);
        Span<float> flat = stackalloc float[Knots];
        TensorPrimitives.Add(knots, design.Speaker.Timbre, flat);
        design.Spread.Restore(knots, design.Variance, share: own.Meant.Manner >= Manner.Nasal ? 1 : 0.6f);
        TensorPrimitives.Add(knots, design.Speaker.Timbre, knots);

        // The two sounds pull equally at their boundary.
        own.Shift?.Apply(knots, Math.Min(1, 0.5f + 0.7f * depth));
        other.Shift?.Apply(knots, Math.Max(0, 0.5f - 0.7f * depth));
        Raise(knots, gain + Envelope.Power(flat) - Envelope.Power(knots));
        Envelope.Warp(knots, warpSources);
        float treble = design.Treble + (own.Heard.Has(Traits.Sibilant) ? design.Sibilance : 0);
        for (int knot = 0; knot < Knots; knot++)
            knots[knot] = knot <= lastKnot ? knots[knot] + treble * TrebleShares[knot] : knots[knot - 1] - RollOffDecibels;
        return frame;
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

        // In the lowest band, what is measured as noise is only the change of pitch and level.
        int cleanBands = phone.Manner >= Manner.Nasal ? Bands : 1;
        for (int band = 0; band < cleanBands; band++)
            periodicity[band] = 1 - (1 - periodicity[band]) * (band == 0 ? 0.02f : design.Breathiness);
    }

    private void SetStrength(float[] frame, Phone phone, bool entering, float depth)
    {
        bool closure = phone.IsPlosive && entering;

        // Lowering the larynx makes an implosive's voicing swell towards its release, where a plain stop's fades.
        if (closure && phone.Has(Traits.Implosive))
            Raise(frame.AsSpan(0, LowKnots), ImplosiveDecibels * Math.Min(1, 0.4f + depth));
        else if (closure && !phone.Has(Traits.Voiced))
            Raise(frame.AsSpan(0, Knots), ClosureDecibels * Math.Min(1, 2 * depth));
        else if (phone.Place == Place.Glottal)
            Raise(frame.AsSpan(0, Knots), phone.Has(Traits.Voiced) ? FinalBreathDecibels * (entering ? depth : 2 - depth) : 0);
        else if (phone.Manner == Manner.Trill)
            Raise(frame.AsSpan(0, Knots), -design.TapDepth * depth * depth);
        else if (!closure && phone.Manner is > Manner.Silence and <= Manner.Fricative)
            Raise(frame.AsSpan(LowKnots..Knots), design.ConsonantBoost + (phone.Manner == Manner.Stop && depth > 0.8f ? BurstDecibels : 0));
    }
}
