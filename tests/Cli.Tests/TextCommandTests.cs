using System.Text;

namespace SapiVoices.Cli.Tests;

internal sealed class TextCommandTests : CommandFixture
{
    [Test]
    public void SegmentOnlyAddsBars() => Assert.That(
        Pipe("แมวกินปลา 25 กก.\r\n\r\nแมว\u200Bกิน, OK", "segment", "--voice", "th").Output,
        Is.EqualTo("แมว|กิน|ปลา| |25| |กก.\n\nแมว\u200B|กิน|,| |OK\n"));

    [Test]
    public void NormalizeWritesALineForEachLine() =>
        Assert.That(Pipe("3 cats\n\n@home\n", "normalize", "--voice", "en").Output, Is.EqualTo("three cats\n\nat home\n"));

    [Test]
    public void PhonemesMarksSyllablesStressTonesAndWords() =>
        Assert.That(Run("phonemes", "--voice", "th", "ภาษา ไทย").Output, Is.EqualTo("pʰ aː ˧ . ˈ s aː ˩˩˦ | ˈ tʰ a j ˧\n"));

    [Test]
    public void StagesWritesALineForEachStage() => Assert.That(
        Run("stages", "--voice", "th", "ส านัก 2").Output.Split('\n'),
        Is.SupersetOf(new[] { "joining\tส านัก 2", "repair\tสำนัก 2", "words\tth:สำนัก | th:สอง" }));

    [TestCase("--spell", "ab", "A B")]
    [TestCase("--punctuation=all", "go, now", "go comma now")]
    [TestCase("--digits", "12", "one two")]
    [TestCase("--ssml", "<sub alias='cat'>\ndog</sub>", "cat")]
    [TestCase("--", "-5", "minus five")]
    public void OptionsChangeTheWords(string option, string text, string expected) =>
        Assert.That(Run("normalize", "--voice", "en", option, text).Output, Is.EqualTo(expected + "\n"));

    [Test]
    public void SettingsApplyUnlessAnOptionIsGiven()
    {
        File.WriteAllText(PathOf("settings.txt"), "version = 1\npunctuation = all\n");
        Assert.That(Run("normalize", "--voice", "en", "go, now").Output, Is.EqualTo("go comma now\n"));
        Assert.That(Run("normalize", "--voice", "en", "--punctuation", "none", "go, now").Output, Is.EqualTo("go now\n"));
    }

    [Test]
    public void DoubtfulFileIsReadOnceItsEncodingIsNamed()
    {
        File.WriteAllBytes(PathOf("old.txt"), CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes("ДА"));
        Run("segment", "--voice", "mk", "--file", "old.txt").AssertRefused("--encoding");
        Assert.That(Run("segment", "--voice", "mk", "--file", "old.txt", "--encoding", "windows-1251").Output, Is.EqualTo("ДА\n"));
    }

    [TestCase("phonemes --voice xx word", "'xx'")]
    [TestCase("phonemes word", "--voice")]
    [TestCase("normalize --voice en --file missing.txt", "missing.txt")]
    [TestCase("normalize --voice en --fiel notes.txt", "--fiel")]
    [TestCase("normalize --voice en --file a.txt word", "not both")]
    [TestCase("normalize --voice en --ssml <s>", "SSML")]
    [TestCase("say --voice mk --rate fast да", "--rate")]
    [TestCase("say --voice mk --file a.txt --output a.txt", "must differ")]
    public void BadRequestIsRefusedWithItsCause(string command, string cause) => Run(command.Split(' ')).AssertRefused(cause);
}
