using SapiVoices.Builder.Audio;

namespace SapiVoices.Training.Tests.Builder;

/// <summary>Gives each test an empty folder.</summary>
internal abstract class ScratchFixture
{
    protected string Folder { get; private set; }

    [SetUp]
    public void CreateFolder() => Folder = Directory.CreateTempSubdirectory("sapivoices").FullName;

    [TearDown]
    public void DeleteFolder() => Scratch.Delete(Folder);

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}

internal static class Scratch
{
    public static void Delete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (OperatingSystem.IsWindows() && error is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a voice's file while it is mapped.
        }
    }

    public static Recording Tone(double hertz, double seconds, int sampleRate, double amplitude = 0.5) =>
        new([.. Enumerable.Range(0, (int)(seconds * sampleRate)).Select(i => (float)(amplitude * Math.Sin(Math.Tau * hertz * i / sampleRate)))], sampleRate);

    public static double Decibels(IEnumerable<float> samples) => 10 * Math.Log10(samples.Average(sample => (double)sample * sample));
}
