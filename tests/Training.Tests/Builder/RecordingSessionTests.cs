using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Prompts;
using SapiVoices.Builder.Studio;

namespace SapiVoices.Training.Tests.Builder;

internal sealed class RecordingSessionTests : ScratchFixture
{
    private const string OneTake = "\n\n";

    [Test]
    public void ASessionResumesAtTheFirstPromptWithoutARecording()
    {
        Assert.That(Run(OneTake + "s\n" + OneTake, [Take(), Take()]), Does.Contain("2 of 3 prompts are recorded"));
        Assert.That(Run(OneTake, [Take()]), Does.Contain("два").And.Contain("3 of 3").And.Not.Contain("еден"));
    }

    [TestCase(1.5, 0, 0.3, "Too loud")]
    [TestCase(0.01, 0, 0.3, "Too quiet")]
    [TestCase(0, 0, 0.3, "Nothing was heard")]
    [TestCase(0.3, 0.05, 0.3, "Too noisy")]
    [TestCase(0.3, 0, 0, "Cut off")]
    public void ABadTakeIsNamedAndNotSaved(double amplitude, double noise, double leadSeconds, string fault)
    {
        Assert.That(Run(OneTake + "q\n", [Take(amplitude, noise, leadSeconds)]), Does.Contain(fault));
        Assert.That(Directory.EnumerateFileSystemEntries(Folder), Is.Empty);
    }

    [Test]
    public void ARefusedTakeCanBeKeptButNotForAnotherPrompt()
    {
        Run(OneTake + "k\n" + OneTake + "s\nk\nq\n", [Take(0.01), Take(0.01)]);
        Assert.That(Directory.GetFiles(PathOf("wav")).Select(Path.GetFileName), Is.EqualTo(new[] { "0001.wav" }));
    }

    [Test]
    public void OnlyAGoodRetakeReplacesARecording()
    {
        Run(OneTake + "b\n" + OneTake, [Take(0.1), Take(0.4)]);
        Run(OneTake, [Take(1.5)], again: 1);
        Assert.That(AudioFile.Read(PathOf("wav/0001.wav")).Samples.Max(), Is.EqualTo(0.4).Within(0.01));
    }

    [Test]
    public void AMissingLoudspeakerDoesNotEndTheSession() => Assert.That(Run("l\n" + OneTake + "p\n", [Take()]), Does.Contain("cannot say еден").And.Contain("cannot play").And.Contain("1 of 3"));

    private static Recording Take(double amplitude = 0.3, double noise = 0, double leadSeconds = 0.3)
    {
        var random = new Random(1);
        float[] samples = [.. new float[(int)(leadSeconds * 16000)], .. Scratch.Tone(200, 0.5, 16000, amplitude).Samples, .. new float[5000]];
        return new Recording(Array.ConvertAll(samples, sample => Math.Clamp(sample + (float)(noise * (2 * random.NextDouble() - 1)), -1, 1)), 16000);
    }

    private string Run(string keys, Recording[] takes, params int[] again)
    {
        var screen = new StringWriter();
        var prompts = new PromptList(Folder, "mk", [new(1, "еден", ""), new(2, "два", ""), new(3, "три", "")]);
        var devices = new StudioDevices(
            new ScriptedMicrophone(new(takes)), new StringReader(keys), screen, _ => throw new IOException("cannot play"), text => throw new IOException($"cannot say {text}"));
        new RecordingSession(prompts, devices).Run(again);
        return screen.ToString();
    }

    private sealed class ScriptedMicrophone(Queue<Recording> takes) : IMicrophone
    {
        public Recording Record(Action waitForSpeaker)
        {
            waitForSpeaker();
            return takes.Dequeue();
        }
    }
}
