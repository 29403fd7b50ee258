using System.Numerics.Tensors;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Acoustics;

/// <summary>A diphone to render, and the manner of saying it.</summary>
/// <param name="First">The phone that it leaves.</param>
/// <param name="Second">The phone that it enters.</param>
/// <param name="FirstSeconds">From the middle of the first phone to the boundary.</param>
/// <param name="SecondSeconds">From the boundary to the middle of the second.</param>
/// <param name="Semitones">The pitch around it, from the speaker's median.</param>
/// <param name="Decibels">The loudest frame around it, from the recording's speech level.</param>
internal readonly record struct DiphoneContext(
    Phone First, Phone Second, float FirstSeconds, float SecondSeconds, float Semitones, float Decibels);

/// <summary>One diphone as a speaker said it, coded by <see cref="DiphoneCoding"/>.</summary>
internal sealed record DiphoneExample(DiphoneContext Context, int Speaker, int Accent, Half[] Coded);

internal static class DiphoneExamples
{
    /// <summary>Only this much of a pause belongs to the diphone.</summary>
    public const float PauseSeconds = 0.04f;

    private const float NeighbourhoodSeconds = 0.12f, LongestHalfSeconds = 0.35f;

    /// <summary>Cuts an aligned recording into examples. <paramref name="slots"/> are the speaker's places in the model.</summary>
    public static IEnumerable<DiphoneExample> Cut(
        SpeechFrames frames, IReadOnlyList<PhoneLabel> labels, Speaker speaker, (int Own, int Accent) slots)
    {
        for (int i = 0; i + 1 < labels.Count; i++)
        {
            PhoneLabel first = labels[i], second = labels[i + 1];
            float boundary = first.End;
            float start = first.Phone == Phone.Silence ? boundary - PauseSeconds : Math.Min(first.Middle, boundary - SpeechFrames.StepSeconds);
            float end = second.Phone == Phone.Silence ? boundary + PauseSeconds : Math.Max(second.Middle, boundary + SpeechFrames.StepSeconds);
            if (first.Phone == Phone.Silence && second.Phone == Phone.Silence || Math.Max(boundary - start, end - boundary) > LongestHalfSeconds)
                continue;

            var coded = new Half[DiphoneCoding.Size];
            CodeHalf(frames, speaker, start, boundary, coded);
            CodeHalf(frames, speaker, boundary, end, coded.AsSpan(DiphoneCoding.Size / 2));
            var (semitones, decibels) = Neighbourhood(frames, speaker, boundary);
            var context = new DiphoneContext(AsReleased(first), second.Phone, boundary - start, end - boundary, semitones, decibels);
            yield return new DiphoneExample(context, slots.Own, slots.Accent, coded);
        }
    }

    /// <summary>A plosive said without a burst must not teach the model how bursts sound.</summary>
    private static Phone AsReleased(PhoneLabel label) => label.LacksBurst ? Phone.Parse(label.Phone.Symbol + "\u031A") : label.Phone;

    private static void CodeHalf(SpeechFrames frames, Speaker speaker, float start, float end, Span<Half> coded)
    {
        Span<float> frame = stackalloc float[SpectralFrame.Size], mean = stackalloc float[SpectralFrame.Size];
        float width = (end - start) / SpeechFrames.StepSeconds / DiphoneCoding.FramesPerHalf, reach = Math.Max(1, 0.7f * width);
        for (int step = 0; step < DiphoneCoding.FramesPerHalf; step++)
        {
            // Frames beyond the half are left out, so that a closure holds nothing of its burst.
            float first = MathF.Ceiling(start / SpeechFrames.StepSeconds), last = Math.Max(first, MathF.Floor(end / SpeechFrames.StepSeconds));
            float centre = Math.Clamp(start / SpeechFrames.StepSeconds + (step + 0.5f) * width, first, last), total = 0;
            mean.Clear();
            for (int i = (int)Math.Max(first, MathF.Ceiling(centre - reach)); i <= Math.Min(last, centre + reach); i++)
            {
                float weight = 1 - Math.Abs(i - centre) / reach;
                speaker.Normalize(frames, i, frame);
                TensorPrimitives.MultiplyAdd(frame, weight, mean, mean);
                total += weight;
            }

            TensorPrimitives.Divide(mean, total, mean);
            DiphoneCoding.Encode(mean, speaker.KnownKnots, coded[(step * DiphoneCoding.PerFrame)..]);
        }
    }

    private static (float Semitones, float Decibels) Neighbourhood(SpeechFrames frames, Speaker speaker, float seconds)
    {
        float loudest = float.MinValue, semitones = 0, voiced = 0;
        int first = Math.Clamp((int)((seconds - NeighbourhoodSeconds) / SpeechFrames.StepSeconds), 0, frames.Count - 1);
        for (int i = first; i == first || i < Math.Min(frames.Count, (seconds + NeighbourhoodSeconds) / SpeechFrames.StepSeconds); i++)
        {
            loudest = Math.Max(loudest, frames.Loudness[i]);
            if (frames.Pitch[i] > 0)
                (semitones, voiced) = (semitones + 12 * MathF.Log2(frames.Pitch[i] / speaker.Pitch), voiced + 1);
        }

        return (Math.Clamp(semitones / Math.Max(1, voiced), -10, 10), Math.Clamp(loudest - frames.SpeechLevel, -25, 15));
    }
}
