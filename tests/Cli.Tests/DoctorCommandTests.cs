using System.Text;

namespace SapiVoices.Cli.Tests;

[Platform(Exclude = "Win", Reason = "There the outcome depends on what is installed, and Sapi.Tests covers it.")]
internal sealed class DoctorCommandTests : CommandFixture
{
    [Test]
    public void EveryShippedVoiceWorks() =>
        Assert.That(Run("doctor").Output, Does.Contain("OK: The voice km-").And.EndWith("No problems found.\n"));

    [Test]
    public void TheReportHoldsFindingsSettingsAndLogButNoWordsAndNoProfilePath()
    {
        Variables["HOME"] = Home;
        string dictionary = Path.Combine(Directory.CreateDirectory(PathOf("dictionaries")).FullName, "mk.txt");
        File.WriteAllText(dictionary, "лозинка\tтајна\nswordfish\n");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(PathOf("logs")).FullName, "engine-1.log"), "Speak failed");
        File.WriteAllText(PathOf("settings.txt"), "version = 1\nboost = 2");

        Assert.That(Run("doctor", "--report", "report.txt").ExitCode, Is.EqualTo(1));

        string report = File.ReadAllText(PathOf("report.txt"));
        Assert.That(report, Does.Contain("Problem: ~/dictionaries/mk.txt: line 2").And.Contain("boost = 2").And.Contain("Speak failed"));
        Assert.That(new[] { "лозинка", "тајна", "swordfish", Home }.Where(report.Contains), Is.Empty);
    }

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
