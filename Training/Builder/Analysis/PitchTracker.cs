using System.Numerics.Tensors;
using SapiVoices.Builder.Audio;

namespace SapiVoices.Builder.Analysis;

/// <summary>Finds pitch by normalised cross-correlation, choosing the smoothest path through each frame's candidates.</summary>
internal static class PitchTracker
{
    private const float LowestHertz = 60, HighestHertz = 480;
    private const float WindowSeconds = 0.016f;

    // Slot 0 of a frame's candidates is "unvoiced".
    private const int Slots = 6;
    private const float VoicingThreshold = 0.5f, OctaveCost = 0.04f, JumpCost = 1.2f, VoicingChangeCost = 0.3f;

    /// <summary>The pitch in Hz at each step from time 0, or 0 where there is no voicing.</summary>
    public static float[] Track(Recording recording, float stepSeconds)
    {
        int factor = Math.Max(1, (int)Math.Round(recording.SampleRate / 8000.0));
        float rate = (float)recording.SampleRate / factor;
        int window = (int)(WindowSeconds * rate), shortest = (int)(rate / HighestHertz), longest = (int)(rate / LowestHertz);
        int margin = window + longest;
        float[] signal = LowBand(recording, factor, margin);
        double[] energy = new double[signal.Length + 1];
        for (int i = 0; i < signal.Length; i++)
            energy[i + 1] = energy[i] + signal[i] * signal[i];

        int count = (int)(recording.Seconds / stepSeconds);
        int Centre(int frame) => margin + (int)(frame * (double)stepSeconds * rate);
        double Energy(int start) => energy[start + window] - energy[start];
        double loudest = Enumerable.Range(0, count).Select(frame => Energy(Centre(frame) - window / 2)).DefaultIfEmpty().Max() + 1e-12;

        var candidates = new (float Octaves, float Strength)[count * Slots];
        float[] correlation = new float[longest + 2];
        for (int frame = 0; frame < count; frame++)
        {
            var slots = candidates.AsSpan(frame * Slots, Slots);
            slots.Fill((0, -10));
            float belowLoudest = -10 * (float)Math.Log10(Energy(Centre(frame) - window / 2) / loudest + 1e-12);
            slots[0].Strength = VoicingThreshold + Math.Max(0, belowLoudest - 28) * 0.03f;
            if (slots[0].Strength > 1)
                continue;
            for (int lag = shortest - 1; lag <= longest + 1; lag++)
            {
                int start = Centre(frame) - (window + lag) / 2;
                correlation[lag] = (float)(TensorPrimitives.Dot(signal.AsSpan(start, window), signal.AsSpan(start + lag, window))
                    / Math.Sqrt(Energy(start) * Energy(start + lag) + 1e-20));
            }

            KeepPeaks(correlation, shortest, rate, slots[1..]);
        }

        return BestPath(candidates, count);
    }

    /// <summary>Keeps about 50 to 1,100 Hz, at a lower rate, between margins of silence.</summary>
    private static float[] LowBand(Recording recording, int factor, int margin)
    {
        int reach = recording.SampleRate / 900;
        float[] taps = new float[2 * reach + 1], padded = new float[recording.Samples.Length + taps.Length];
        for (int i = -reach; i <= reach; i++)
        {
            float angle = 2 * MathF.PI * 1100 * i / recording.SampleRate;
            taps[i + reach] = (i == 0 ? 1 : MathF.Sin(angle) / angle) * (1 + MathF.Cos(MathF.PI * i / (reach + 1)));
        }

        recording.Samples.CopyTo(padded, reach);
        float[] signal = new float[recording.Samples.Length / factor + 2 * margin + 2];
        float drift = 0;
        for (int i = 0; i < recording.Samples.Length / factor; i++)
        {
            float sample = TensorPrimitives.Dot(taps, padded.AsSpan(i * factor, taps.Length));
            drift += 0.04f * (sample - drift) + 1e-20f;
            signal[margin + i] = sample - drift;
        }

        return signal;
    }

    private static void KeepPeaks(float[] correlation, int shortest, float rate, Span<(float Octaves, float Strength)> slots)
    {
        for (int lag = shortest; lag < correlation.Length - 1; lag++)
        {
            float before = correlation[lag - 1], peak = correlation[lag], after = correlation[lag + 1];
            if (peak < 0.3f || peak <= before || peak < after)
                continue;
            float shift = (after - before) / (2 * (2 * peak - before - after)), octaves = MathF.Log2(rate / (lag + shift));
            float strength = peak + (after - before) * shift / 4 - OctaveCost * (MathF.Log2(HighestHertz) - octaves);
            int weakest = 0;
            for (int slot = 1; slot < slots.Length; slot++)
                weakest = slots[slot].Strength < slots[weakest].Strength ? slot : weakest;
            if (strength > slots[weakest].Strength)
                slots[weakest] = (octaves, strength);
        }
    }

    private static float[] BestPath((float Octaves, float Strength)[] candidates, int count)
    {
        byte[] cameFrom = new byte[candidates.Length];
        float[] scores = new float[Slots], next = new float[Slots];
        for (int frame = 0; frame < count; frame++)
        {
            for (int slot = 0; slot < Slots; slot++)
            {
                var here = candidates[frame * Slots + slot];
                next[slot] = float.MinValue;
                for (int from = 0; from < Slots; from++)
                {
                    float cost = frame == 0 || (slot == 0 && from == 0) ? 0
                        : slot == 0 || from == 0 ? VoicingChangeCost
                        : JumpCost * Math.Abs(here.Octaves - candidates[(frame - 1) * Slots + from].Octaves);
                    if (scores[from] - cost + here.Strength > next[slot])
                        (next[slot], cameFrom[frame * Slots + slot]) = (scores[from] - cost + here.Strength, (byte)from);
                }
            }

            (scores, next) = (next, scores);
        }

        float[] pitch = new float[count];
        for (int frame = count - 1, slot = TensorPrimitives.IndexOfMax(scores); frame >= 0; slot = cameFrom[frame * Slots + slot], frame--)
            pitch[frame] = slot == 0 ? 0 : float.Exp2(candidates[frame * Slots + slot].Octaves);
        return pitch;
    }
}
