using System.Numerics;
using System.Numerics.Tensors;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Synth.Recorded;

namespace SapiVoices.Builder.Voices;

/// <summary>
/// Marks each pulse of the voice. Marks are chained by likeness to the period before, which keeps them evenly in phase,
/// and then moved to where the periods have their energy, whichever way up the microphone was wired.
/// </summary>
internal static class PitchMarker
{
    private const int Neighbours = 3;

    /// <param name="audio">The recording.</param>
    /// <param name="pitch">In Hz for each frame; 0 where there is no voicing.</param>
    public static List<PitchMark> Mark(Recording audio, float[] pitch)
    {
        var marks = new List<PitchMark>();
        var chain = new List<PitchMark>();
        float samplesPerFrame = SpeechFrames.StepSeconds * audio.SampleRate;
        int PeriodAt(int position) => pitch.ElementAtOrDefault((int)(position / samplesPerFrame + 0.5f)) is > 0 and var hertz ? (int)(audio.SampleRate / hertz) : 0;
        for (int position = 0; position < audio.Samples.Length || chain.Count > 0;)
        {
            int period = PeriodAt(position);
            if (period > 0 && position >= period && position + 2 * period < audio.Samples.Length)
            {
                period = BestPeriod(audio.Samples, position, period);
                chain.Add(new PitchMark(position, period));
                position += period;
                continue;
            }

            foreach (var mark in MoveToEnergy(audio.Samples, chain))
            {
                if (mark.Position > (marks.Count > 0 ? marks[^1].Position + mark.Period / 2 : 0) && mark.Position < audio.Samples.Length)
                    marks.Add(mark);
            }

            chain.Clear();
            position += (int)(samplesPerFrame / 4);
        }

        return marks;
    }

    private static int BestPeriod(float[] samples, int position, int expected)
    {
        var here = samples.AsSpan(position - expected / 2, expected);
        (int Period, float Likeness) best = (expected, 0);
        for (int period = expected - expected / 8; period <= expected + expected / 8; period++)
        {
            float likeness = TensorPrimitives.CosineSimilarity(here, samples.AsSpan(position + period - expected / 2, expected));
            if (likeness > best.Likeness)
                best = (period, likeness);
        }

        return best.Period;
    }

    private static IEnumerable<PitchMark> MoveToEnergy(float[] samples, List<PitchMark> chain)
    {
        var centres = chain.ConvertAll(mark => EnergyCentre(samples, mark));
        double turns = 0;
        for (int i = 0; i < chain.Count; i++)
        {
            var sum = Complex.Zero;
            for (int other = Math.Max(0, i - Neighbours); other <= Math.Min(chain.Count - 1, i + Neighbours); other++)
                sum += centres[other];

            // The offset may change only slowly, or it would roughen the pitch.
            double change = Math.IEEERemainder(sum.Phase / Math.Tau - turns, 1);
            turns += i == 0 ? change : Math.Clamp(change, -0.04, 0.04);
            yield return chain[i] with { Position = chain[i].Position + (int)Math.Round(turns * chain[i].Period) };
        }
    }

    /// <summary>Points, as on a clock's face, to where in the period the signal changes most.</summary>
    private static Complex EnergyCentre(float[] samples, PitchMark mark)
    {
        Complex sum = 0, hand = 1, tick = Complex.FromPolarCoordinates(1, Math.Tau / mark.Period);
        for (int i = mark.Position; i < mark.Position + mark.Period; i++, hand *= tick)
            sum += hand * float.Pow(samples[i] - 0.9f * samples[i - 1], 2);
        return sum;
    }
}
