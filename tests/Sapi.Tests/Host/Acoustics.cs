using System.Numerics.Tensors;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>Measures audio, with none of the synthesizer's own code.</summary>
internal static class Acoustics
{
    /// <summary>About 54 dB below full scale.</summary>
    private const int Audible = 64;
    private const int LowestPitch = 40, HighestPitch = 1000;

    public static double Rms(IEnumerable<short> samples) => Math.Sqrt(samples.Select(sample => (double)sample * sample).DefaultIfEmpty().Average());

    public static bool IsAudible(this Recording speech) => speech.Result == 0 && speech.Seconds > 0.04 && Rms(speech.Samples) > Audible;

    public static double LeadingSilence(this Recording speech) => speech.Samples.TakeWhile(IsQuiet).Count() / (double)speech.SampleRate;

    public static double TrailingSilence(this Recording speech) => speech.Samples.Reverse().TakeWhile(IsQuiet).Count() / (double)speech.SampleRate;

    /// <summary>The median pitch of the voiced frames, in hertz.</summary>
    public static double Pitch(this Recording speech) => Median(PitchTrack(speech.Samples, speech.SampleRate).Where(hertz => hertz > 0));

    /// <summary>The median ratio of pitch between two renderings with the same timing.</summary>
    public static double PitchRatio(short[] changed, short[] plain, int sampleRate) => Median(
        PitchTrack(changed, sampleRate).Zip(PitchTrack(plain, sampleRate))
            .Where(pair => pair is { First: > 0, Second: > 0 })
            .Select(pair => pair.First / pair.Second));

    private static bool IsQuiet(short sample) => Math.Abs((int)sample) < Audible;

    private static double Median(IEnumerable<double> values) => values.Order().ToArray() is { Length: > 0 } sorted ? sorted[sorted.Length / 2] : double.NaN;

    /// <summary>Hertz every 10 ms, or 0 where unvoiced.</summary>
    private static IEnumerable<double> PitchTrack(short[] samples, int sampleRate)
    {
        float[] signal = Array.ConvertAll(samples, sample => (float)sample);
        int window = sampleRate / LowestPitch;
        for (int start = 0; start + 2 * window + 1 < signal.Length; start += sampleRate / 100)
            yield return Period(signal.AsSpan(start), window, sampleRate / HighestPitch) is > 0 and var period ? sampleRate / period : 0;
    }

    /// <summary>
    /// YIN: the first dip of the normalised difference function that is nearly as deep as the deepest.
    /// At high speed a syllable lasts two or three periods, and that multiple repeats a little better than the period itself.
    /// </summary>
    private static double Period(ReadOnlySpan<float> signal, int window, int shortest)
    {
        const double Voiced = 0.3, Nearly = 0.25;
        double[] normalised = new double[window + 1];
        double sum = 0;
        for (int lag = 1; lag <= window; lag++)
        {
            double difference = Math.Pow(TensorPrimitives.Distance(signal[..window], signal.Slice(lag, window)), 2);
            sum += difference;
            normalised[lag] = sum > 0 ? difference * lag / sum : 1;
        }

        double deepest = normalised[shortest..].Min();
        if (deepest >= Voiced)
            return 0;
        // A formant makes shallower dips beside the period's own.
        int first = Array.FindIndex(normalised, shortest, value => value < deepest + Nearly);
        int best = Enumerable.Range(first, Math.Min(first / 2, window - first) + 1).MinBy(lag => normalised[lag]);
        if (best == window)
            return 0;
        var (before, at, after) = (normalised[best - 1], normalised[best], normalised[best + 1]);
        return best + Math.Clamp((before - after) / (2 * (before - 2 * at + after)), -0.5, 0.5);
    }
}
