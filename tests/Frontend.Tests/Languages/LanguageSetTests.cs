namespace SapiVoices.Frontend.Tests.Languages;

internal sealed class LanguageSetTests
{
    private static readonly LanguageSet Languages = new();

    [Test]
    public void EveryFolderOfDataWithPhonesIsALanguage() => Assert.That(
        Languages.All.Select(language => language.Code),
        Is.EquivalentTo(new DirectoryInfo(Path.Combine(AppContext.BaseDirectory, "VoiceData"))
            .GetFiles("phones.txt", SearchOption.AllDirectories).Select(file => file.Directory.Name)));

    [TestCase("km-KH", "khm", "km-g1.utb", null)]
    [TestCase("th", "tha", "th-g1.utb", "windows-874")]
    [TestCase("si", "sin", "sin.utb", null)]
    [TestCase("mk", "mkd", "mk-g1.utb", "windows-1251")]
    [TestCase("en", "eng", "en-ueb-g1.ctb", null)]
    public void OtherProgramsNamesComeFromItsFolders(string code, string model, string table, string? codePage)
    {
        var language = Languages.Find(code);
        Assert.That((language.TesseractModel, language.BrailleTable, language.CodePage), Is.EqualTo((model, table, codePage)));
    }

    [TestCase("Open แมว now", "th")]
    [TestCase("Добар ден, แมว", "mk")]
    [TestCase("Only English, 12", null)]
    public void MostLettersShowTheLanguage(string text, string? expected) =>
        Assert.That(Languages.FindByScript(text)?.Code, Is.EqualTo(expected));

    [Test]
    public void WordsAreFoundWhereNoSpaceShowsThem() =>
        Assert.That(Languages.Find("th").WordStarts("(แมวกินปลา)"), Is.EqualTo(new[] { 4, 7 }));
}
