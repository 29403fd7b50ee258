using System.Text;

namespace SapiVoices.Cli.Tests;

[Platform(Exclude = "Win", Reason = "There the outcome depends on what is installed, and Sapi.Tests covers it.")]
internal sealed class DoctorCommandTests : CommandFixture
{
    [Test]
    public void EveryShippedVoiceWorks() =>
        Assert.That(Run("doctor").Output, Does.Contain("OK: The voice km-").And.EndWith("No problems found.\n"));

    [Test]
    public void NamesTheUsersDamagedFiles()
    {
        File.WriteAllText(PathOf("settings.txt"), "rubbish");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(PathOf("voices")).FullName, "dara.voice"), "rubbish");

        var outcome = Run("doctor");

        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(Encoding.UTF8.GetString(outcome.Bytes), Does.Contain("dara.voice is damaged").And.Contain("config --reset").And.EndWith("Problems found: 2.\n"));
    }
}
