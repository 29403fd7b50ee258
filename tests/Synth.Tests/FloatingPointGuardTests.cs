using System.Runtime.InteropServices;

namespace SapiVoices.Synth.Tests;

/// <summary>The SAPI tests cover Windows. Rounding stands in for the masks here, since a trap would end the test run.</summary>
[Platform("Linux")]
internal sealed class FloatingPointGuardTests
{
    private const int ToNearest = 0, TowardZero = 0xC00;

    [TearDown]
    public void RestoreRounding() => _ = fesetround(ToNearest);

    [Test]
    public void OurModesHoldInsideAndTheHostsAfterwards()
    {
        Assert.That(fesetround(TowardZero), Is.Zero);
        int entered, renewed;
        using (FloatingPointGuard.Enter())
        {
            entered = fegetround();
            _ = fesetround(TowardZero);
            FloatingPointGuard.Renew();
            renewed = fegetround();
        }

        Assert.That((entered, renewed, fegetround()), Is.EqualTo((ToNearest, ToNearest, TowardZero)));
    }

    [DllImport("libm.so.6")]
    private static extern int fegetround();

    [DllImport("libm.so.6")]
    private static extern int fesetround(int mode);
}
