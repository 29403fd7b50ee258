using System.Text;

namespace SapiVoices.Cli.Tests;

internal sealed class ConfigCommandTests : CommandFixture
{
    private const string Defaults = "boost = 1\npunctuation = some\ndigits = off\nnumbers = context\nlatin = auto\nlog = warning\n";

    private string Settings => PathOf("settings.txt");

    [Test]
    public void ShowsTheDefaultsWithoutMakingAFile()
    {
        Assert.That(Run("config").Output, Is.EqualTo(Defaults));
        Assert.That(Settings, Does.Not.Exist);
    }

    [Test]
    public void ChangesAreSavedWithAVersionAndCanBeReset()
    {
        Run("config", "boost", "1,5");
        Run("config", "punctuation", "ALL");

        Assert.That(File.ReadAllText(Settings), Is.EqualTo("version = 2\n" + Defaults.Replace("= 1", "= 1.5").Replace("some", "all")));
        Assert.That(Run("config", "boost", "--reset").Output, Is.EqualTo("boost = 1\n"));
        Assert.That(Run("config", "punctuation").Output, Is.EqualTo("punctuation = all\n"));
        Assert.That(Run("config", "--reset").Output, Is.EqualTo(Defaults));
    }

    [Test]
    public void AFileOfVersion1OpensUnchangedAndKeepsItsValuesWhenASettingIsAdded()
    {
        const string Old = "version = 1\nboost = 2\npunctuation = most\ndigits = on\nlog = off\n";
        File.WriteAllText(Settings, Old);

        Assert.That(Run("config").Output.Split('\n'), Is.SupersetOf(Old.Split('\n')[1..]).And.Contain("numbers = context"));
        Assert.That(File.ReadAllText(Settings), Is.EqualTo(Old));

        Run("config", "numbers", "english");
        Assert.That(File.ReadAllText(Settings).Split('\n'), Is.SupersetOf(Old.Split('\n')[1..]));
        Assert.That(Run("normalize", "--voice", "mk", "број 12").Output.Trim(), Is.EqualTo("број one two"));
        Assert.That(Run("normalize", "--voice", "mk", "--numbers", "voice", "Page 3").Output.Trim(), Is.EqualTo("Page три"));
    }

    [Test]
    public void TheLatinSettingIsSavedAndAnOptionOverrulesIt()
    {
        Run("config", "latin", "english");
        Assert.That(Run("normalize", "--voice", "mk", "ne znam").Output.Trim(), Is.EqualTo("ne znam"));
        Assert.That(Run("normalize", "--voice", "mk", "--latin", "auto", "ne znam").Output.Trim(), Is.EqualTo("не знам"));
    }

    [TestCase("boost", "9", "from 1 to 3")]
    [TestCase("boost", "NaN", "from 1 to 3")]
    [TestCase("digits", "1", "off, on")]
    [TestCase("speed", "2", "boost, punctuation")]
    public void ABadValueIsRefusedWithTheChoices(string name, string value, string choices)
    {
        Run("config", name, value).AssertRefused(choices);
        Assert.That(Settings, Does.Not.Exist);
    }

    [TestCase("version = 1\nboost = 2\nlog", "line 3")]
    [TestCase("boost = 2", "version")]
    public void ADamagedFileGivesDefaultsAndIsKeptWhenReplaced(string damaged, string cause)
    {
        File.WriteAllText(Settings, damaged);

        var shown = Run("config");
        Run("config", "digits", "on");

        Assert.That(shown.Output, Is.EqualTo(Defaults));
        Assert.That(shown.Errors, Does.Contain(cause));
        Assert.That(File.ReadAllText(Settings + ".damaged"), Is.EqualTo(damaged));
    }

    [Test]
    public void AFileFromNotepadAndALaterReleaseStillOpens()
    {
        File.WriteAllText(Settings, "# Mine\r\nversion = 7\r\nBoost=2 \r\nwhisper = on\r\n", Encoding.Unicode);

        Assert.That(Run("config", "boost").Output, Is.EqualTo("boost = 2\n"));
    }

    [Test]
    public void SayHonoursTheSettings()
    {
        byte[] asked = Run("say", "--voice", "mk", "--output", "-", "--rate", "3", "--digits", "--punctuation", "all", "Број, 456").Bytes;
        File.WriteAllText(Settings, "version = 1\nboost = 2\ndigits = on\npunctuation = all");

        Assert.That(Run("say", "--voice", "mk", "--output", "-", "--rate", "1.5", "Број, 456").Bytes, Is.Not.Empty.And.EqualTo(asked));
    }
}
