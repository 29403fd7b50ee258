using System.Numerics;
using System.Runtime.Intrinsics;
using SapiVoices.Synth.Dsp;

namespace SapiVoices.Synth.Tests;

internal sealed class FftTests
{
    [Test]
    public void MatchesTheDefinition([Values(16, 32, 256, 512)] int size)
    {
        var random = new Random(size);
        Complex[] signal = [.. Enumerable.Range(0, size).Select(_ => new Complex(random.NextSingle(), random.NextSingle()))];
        float[] real = [.. signal.Select(value => (float)value.Real)], imaginary = [.. signal.Select(value => (float)value.Imaginary)];
        new Fft(size).Forward(real, imaginary);
        for (int bin = 0; bin < size; bin++)
        {
            var expected = signal.Select((value, i) => value * Complex.FromPolarCoordinates(1, -2 * Math.PI * bin * i / size)).Aggregate(Complex.Add);
            Assert.That((new Complex(real[bin], imaginary[bin]) - expected).Magnitude, Is.LessThan(1e-3), $"bin {bin}");
        }
    }

    [Test]
    public void PolarFormIsWithinTwoThousandths()
    {
        for (float x = -20; x < 20; x += 0.037f)
        {
            var value = Complexes.FromLogPolar(Vector128.Create(x), Vector128.Create(x / 3));
            var expected = Complex.FromPolarCoordinates(Math.Pow(2, x), 2 * Math.PI * x / 3);
            Assert.That((new Complex(value.Real[0], value.Imaginary[0]) / expected - 1).Magnitude, Is.LessThan(2e-3));
        }
    }
}
