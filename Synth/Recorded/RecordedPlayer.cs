using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;
using SapiVoices.Synth.Rendering;

namespace SapiVoices.Synth.Recorded;

/// <summary>Plays each half of a phone from a recorded unit, or from the generated inventory where none will do.</summary>
internal sealed class RecordedPlayer(RecordedInventory inventory, int sampleRate) : UnitPlayer
{
    /// <summary>How far a cross-fade reaches to each side of its join.</summary>
    private const float FadeSeconds = 0.02f;

    /// <summary>This much of a release is played as it was recorded, even if it is voiced.</summary>
    private const float BurstSeconds = 0.006f;

    private readonly UnitPlayer generated = inventory.Generated.CreatePlayer(sampleRate);
    private readonly UnitChooser chooser = new(inventory);
    private readonly Resampler resampler = new(inventory.Header.SampleRate, sampleRate);
    private readonly Oscillator oscillator = new(sampleRate);
    private readonly Psola psola = new(sampleRate);
    private readonly Excerpt unscaled = new(), firstBuffer = new(), secondBuffer = new();
    private Segment segment = new();
    private Excerpt? first, second, playing;
    private (PitchMark Last, PitchMark First)? join;
    private float firstLength, secondLength, lastStep;

    public override void Begin(SegmentQueue segments, float firstHalf, float secondHalf)
    {
        (segment, firstLength, secondLength, playing) = (segments.Current, firstHalf, secondHalf, null);
        var (entering, leaving) = segment.Language == inventory.Header.Language ? chooser.Choose(segments) : default;
        var units = inventory.Units;
        first = entering is { } before ? Load(units[before].Boundary, units[before].End, firstHalf, firstBuffer) : null;
        second = leaving is { } after ? Load(units[after].Start, units[after].Boundary, secondHalf, secondBuffer) : null;
        if (first is null || second is null)
            generated.Begin(segments, firstHalf, secondHalf);

        join = null;
        if (segment.Phone.IsPlosive)
            first?.SilenceAfterEnd(psola.NoiseStep);
        else if (first is not null && second is not null && !(leaving == entering + 1 && inventory.RunsOn(entering!.Value)))
            join = LeastErrorJoin.Fit(first, second);
    }

    public override float Add(in Grain grain, OverlapAdder output)
    {
        bool inFirstHalf = grain.Position < 1;
        float step = (inFirstHalf ? first : second) is { } half ? AddRecorded(half, grain, output) : generated.Add(grain, output);

        // A grain must fall on the burst, however short the release.
        if (inFirstHalf && segment.Phone.IsPlosive && secondLength > 0 && (first ?? second) is not null)
            step = Math.Min(step, Math.Max(1, grain.LeftInHalf + 0.01f));
        return lastStep = step;
    }

    private Excerpt Load(int start, int end, float length, Excerpt buffer)
    {
        // The oscillator could repeat a burst or pass over it.
        bool oscillates = inventory.Scaling == TimeScaling.Oscillator && !segment.Phone.IsPlosive;
        (oscillates ? unscaled : buffer).Load(inventory, start, end, resampler);
        if (oscillates)
            oscillator.Scale(unscaled, (int)length, buffer);
        return buffer;
    }

    private float AddRecorded(Excerpt half, in Grain grain, OverlapAdder output)
    {
        if (half != playing)
            psola.StartExcerpt();
        playing = half;
        float position = SourcePosition(half, grain.Position);
        float gain = MathF.Pow(10, segment.Decibels / 20 * Math.Min(1, 2 - 2 * Math.Abs(grain.Position - 1)));
        bool inBurst = half == second && segment.Phone.IsPlosive && (grain.Position - 1) * secondLength < BurstSeconds * sampleRate;
        if (inBurst || half.MarkNear(position) is not { } mark)
        {
            psola.AddNoise(half, position, grain.Time, inBurst ? psola.NoiseStep : Math.Max(psola.NoiseStep, (int)lastStep), gain, output);
            return psola.NoiseStep;
        }

        float otherShare = ShareOfOtherHalf(grain.Position);
        psola.AddPulse(half, mark, grain, gain * (1 - otherShare), output);
        if (otherShare > 0 && join is var (last, next))
            psola.AddPulse(half == first ? second! : first!, half == first ? next : last, grain, gain * otherShare, output);
        return grain.Period;
    }

    /// <summary>A lengthened phone keeps its transitions near their own speed and stretches its middle.</summary>
    private float SourcePosition(Excerpt half, float position)
    {
        float length = half.End - half.Start;
        bool isSteady = segment.Phone is { IsPlosive: false, IsDiphthong: false, Manner: not Manner.Trill };
        float bend = isSteady ? Math.Clamp((half == first ? firstLength : secondLength) / (length + 1), 1, 2.5f) : 1;
        return half == first ? half.End - length * MathF.Pow(1 - position, bend) : half.Start + length * MathF.Pow(position - 1, bend);
    }

    /// <summary>The cross-fade, which is made pulse by pulse and so stays in step with the pitch.</summary>
    private float ShareOfOtherHalf(float position)
    {
        float length = position < 1 ? firstLength : secondLength, reach = Math.Min(FadeSeconds * sampleRate, 0.6f * length);
        return join is null || reach < 1 ? 0 : Math.Max(0, 1 - Math.Abs(position - 1) * length / reach) / 2;
    }
}
