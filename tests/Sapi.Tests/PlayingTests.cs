using SapiVoices.Sapi.Tests.Installed;

namespace SapiVoices.Sapi.Tests;

internal sealed class PlayingTests
{
    [Test]
    public void TheNativeCommandLinePlaysEverySampleThatItWouldSave()
    {
        // Only the build under Wine has a sound device that is a file.
        string played = Environment.GetEnvironmentVariable("SAPIVOICES_PLAYED");
        if (played is null)
            Assert.Ignore("SAPIVOICES_PLAYED names no file that receives the sound.");
        string program = Path.Combine(Published.Folder, "sapivoices.exe"), saved = Path.Combine(Published.NewFolder(), "said.wav");
        Machine.Run(program, $"say --voice mk --output \"{saved}\" 1 2 3");
        byte[] wave = File.ReadAllBytes(saved);
        byte[] samples = wave[(wave.AsSpan().IndexOf("data"u8) + 8)..].AsSpan().TrimEnd((byte)0).ToArray();

        Assert.That(Machine.Run(program, "say --voice mk 1 2 3"), Is.EqualTo((0, "")));
        Assert.That(samples, Has.Length.GreaterThan(10_000));
        Assert.That(File.ReadAllBytes(played).AsSpan().IndexOf(samples), Is.Not.Negative);
    }
}
