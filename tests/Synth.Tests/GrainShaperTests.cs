using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Rendering;

namespace SapiVoices.Synth.Tests;

internal sealed class GrainShaperTests
{
    [TestCase(16000, 110f, 1f)]
    [TestCase(22050, 130f, 1f)]
    [TestCase(22050, 0f, 0f)]
    public void AnalysisFindsTheEnvelopeAndPitchThatWerePlayed(int sampleRate, float hertz, float periodicity)
    {
        float[] frame = [.. Enumerable.Range(0, SpectralFrame.Size).Select(i => i < SpectralFrame.Knots ? -25 - 0.3f * i + 8 * MathF.Sin(i / 3f) : periodicity)];
        var (shaper, output, samples) = (new GrainShaper(sampleRate), new OverlapAdder(), new List<float>());
        float step = hertz > 0 ? sampleRate / hertz : shaper.NoiseStep;
        for (double time = 0; time < sampleRate; time += step)
        {
            shaper.Add(frame, time, step, output);
            var ready = output.Peek(Math.Max(0, (int)time - OverlapAdder.ReachBack - samples.Count));
            samples.AddRange(ready);
            output.Advance(ready.Length);
        }

        var frames = SpeechFrames.Analyze(new Recording([.. samples], sampleRate));
        Assert.That(frames.Pitch[100], Is.EqualTo(hertz).Within(1));
        float[] found = new float[SpectralFrame.Size];

        // Below about 500 Hz the knots lie much closer than the harmonics that sample them.
        for (int knot = 12; knot < 52; knot++)
        {
            double power = Enumerable.Range(20, 150).Average(index =>
            {
                frames.Decode(index, found);
                return Math.Pow(10, found[knot] / 10);
            });
            Assert.That(10 * Math.Log10(power), Is.EqualTo(frame[knot]).Within(hertz > 0 ? 2 : 4), $"knot {knot}");
        }
    }
}
