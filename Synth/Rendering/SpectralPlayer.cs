using System.Runtime.Intrinsics;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;
using static SapiVoices.Synth.Inventories.SpectralFrame;

namespace SapiVoices.Synth.Rendering;

/// <summary>Plays a phone from the end of one generated diphone and the start of the next, smoothing the join.</summary>
internal sealed class SpectralPlayer(SpectralInventory inventory, int sampleRate) : UnitPlayer
{
    /// <summary>A frame less periodic than this in its lowest band is pure noise.</summary>
    private const float VoicingThreshold = 0.2f;

    /// <summary>The voice dies away by this much before a pause.</summary>
    private const float FadeDecibels = -6;

    /// <summary>
    /// Shorter periods are made two at a time, so that a high voice changes its filter as often as a low one, and costs as little.
    /// </summary>
    private const float LongestPairedSeconds = 0.006f;

    private static readonly float[] KnotOctaves = [.. Enumerable.Range(0, Knots).Select(knot => MathF.Log2(HertzAt(knot) + 1))];

    private readonly GrainShaper shaper = new(sampleRate);
    private readonly Unsteadiness unsteadiness = new();

    // The last frame of the phone before, both halves of this phone, and the first frame of the next.
    private readonly float[] track = new float[(2 * SpectralInventory.MostFramesPerHalf + 2) * Size];
    private readonly float[] frame = new float[Size];
    private int firstCount, secondCount;
    private float firstStretch, secondStretch;
    private bool isPlosive, bursts;

    public override void Begin(SegmentQueue segments, float firstHalf, float secondHalf)
    {
        var segment = segments.Current;
        var before = inventory.Find(segment.Language, segments.Previous?.Phone ?? Phone.Silence, segment.Phone);
        var after = inventory.Find(segment.Language, segment.Phone, segments.Ahead(1)?.Phone ?? Phone.Silence);
        (firstCount, secondCount) = (before.Entering.FrameCount, after.Leaving.FrameCount);
        inventory.Decode(before.Leaving, before.Leaving.FrameCount - 1, Frame(0));
        for (int i = 0; i < firstCount; i++)
            inventory.Decode(before.Entering, i, Frame(1 + i));
        for (int i = 0; i < secondCount; i++)
            inventory.Decode(after.Leaving, i, Frame(1 + firstCount + i));
        inventory.Decode(after.Entering, 0, Frame(1 + firstCount + secondCount));

        isPlosive = segment.Phone.IsPlosive;
        bursts = isPlosive && secondHalf > 0;
        if (!isPlosive)
            SmoothJoin(
                EdgeDecibels(segment, segments.Previous, 0), segment.Decibels, EdgeDecibels(segment, segments.Ahead(1), FadeDecibels));
        firstStretch = Stretch(firstHalf, before.Entering, segment.Phone);
        secondStretch = isPlosive ? 1 : Stretch(secondHalf, after.Leaving, segment.Phone);
    }

    public override float Add(in Grain grain, OverlapAdder output)
    {
        Interpolate(grain.Position);
        bool closed = bursts && grain.Position < 1;
        if (frame[Knots] < VoicingThreshold)
        {
            // A grain must fall on the burst, however short the release. Other noise changes slowly, and longer grains cost less.
            bool brief = grain.Position >= 1 && ((isPlosive && grain.Position < 1.3f) || grain.LeftInHalf < shaper.NoiseStep);
            float step = brief ? shaper.NoiseStep : shaper.LongNoiseStep;
            if (closed)
                step = Math.Clamp(grain.LeftInHalf + 0.01f, 1, step);
            AddNoise(grain.Time, step, output);
            return step;
        }

        float period = unsteadiness.Vary(frame, grain.Period);
        CutBelowPitch(grain.Period);
        if (!isPlosive && grain.Period < LongestPairedSeconds * sampleRate && grain.LeftInHalf > 1.5f * grain.Period)
        {
            shaper.Add(frame, grain.Time, grain.Period, gap: period, output);
            return period + grain.Period;
        }

        shaper.Add(frame, grain.Time, grain.Period, output);
        if (closed && period - grain.LeftInHalf > shaper.NoiseStep / 2f)
        {
            Frame(1 + firstCount).CopyTo(frame);
            AddNoise(grain.Time + grain.LeftInHalf, Math.Min(period - grain.LeftInHalf, shaper.NoiseStep), output);
        }

        return period;
    }

    /// <summary>The gain where a phone meets its neighbour.</summary>
    private static float EdgeDecibels(Segment segment, Segment? neighbour, float atPause) =>
        neighbour?.Voice is not null ? (segment.Decibels + neighbour.Decibels) / 2
        : segment.Decibels + (segment.Phone.Has(Traits.Voiced) ? atPause : 0);

    /// <summary>An envelope says nothing of what lies below its first harmonic, and a voice has no sound there.</summary>
    private void CutBelowPitch(float period)
    {
        const float CornerShare = 0.85f, DecibelsPerOctave = 18, Deepest = -30;
        float corner = MathF.Log2(CornerShare * sampleRate / period);
        for (int knot = 0; KnotOctaves[knot] < corner; knot++)
            frame[knot] += Math.Max(Deepest, DecibelsPerOctave * (KnotOctaves[knot] - corner));
    }

    private Span<float> Frame(int index) => track.AsSpan(index * Size, Size);

    private void AddNoise(double time, float duration, OverlapAdder output)
    {
        frame.AsSpan(Knots).Clear();
        shaper.Add(frame, time, duration, output);
    }

    /// <summary>A lengthened phone keeps its transitions near their own speed and stretches its middle.</summary>
    private float Stretch(float samples, HalfUnit half, Phone phone) =>
        phone is { IsDiphthong: true } or { Manner: Manner.Trill } ? 1 : Math.Clamp(samples * 1000 / (sampleRate * half.Milliseconds), 1, 2.5f);

    /// <summary>Spreads the step between the two diphones over both halves, and glides between the phones' loudnesses.</summary>
    private void SmoothJoin(float before, float decibels, float after)
    {
        Span<float> step = frame;
        ReadOnlySpan<float> last = Frame(firstCount), first = Frame(firstCount + 1);
        for (int i = 0; i < Size; i++)
            step[i] = 0.45f * (first[i] - last[i]);
        for (int index = 0; index < firstCount + secondCount; index++)
        {
            bool entering = index < firstCount;
            float nearness = entering ? (index + 1f) / firstCount : (float)(firstCount + secondCount - index) / secondCount;
            var weight = Vector128.Create(entering ? nearness : -nearness);
            var gain = Vector128.Create(float.Lerp(entering ? before : after, decibels, nearness));
            var target = Frame(1 + index);
            for (int i = 0; i < Size; i += 4)
                (Vector128.Create<float>(target[i..]) + weight * Vector128.Create<float>(step[i..]) + (i < Knots ? gain : default)).CopyTo(target[i..]);
        }
    }

    private void Interpolate(float position)
    {
        // Frames stand at the centres of equal steps. Nothing is blended across a burst.
        float index = position < 1
            ? 0.5f + firstCount * (1 - MathF.Pow(1 - position, firstStretch))
            : 0.5f + firstCount + secondCount * MathF.Pow(position - 1, secondStretch);
        if (isPlosive)
            index = position < 1 ? Math.Min(index, firstCount) : Math.Max(index, firstCount + 1);
        int below = Math.Min((int)index, firstCount + secondCount);
        ReadOnlySpan<float> from = Frame(below), to = Frame(below + 1);
        var share = Vector128.Create(index - below);
        for (int i = 0; i < Size; i += 4)
        {
            var start = Vector128.Create(from[i..]);
            (start + share * (Vector128.Create(to[i..]) - start)).CopyTo(frame, i);
        }
    }
}
