using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Languages.Macedonian;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Pipeline;

/// <summary>A toy Serbian, made of one class and one folder, shares Macedonian's script with no edit to anything else.</summary>
internal sealed class SecondCyrillicLanguageTests
{
    private DirectoryInfo folder;
    private LanguageCatalog catalog;

    [OneTimeSetUp]
    public void WriteItsFolder()
    {
        folder = Directory.CreateTempSubdirectory("sapivoices");
        string patterns = File.ReadAllText(DataFolder.BesideProgram.PathOf("mk/normalization/patterns.tsv"));
        Dictionary<string, string> files = new()
        {
            ["phrasing.txt"] = "full stops\t.",
            ["characters.tsv"] = "б\tбе",
            ["tools.tsv"] = "tesseract\tsrp\nliblouis\tsr-g1.ctb",
            ["normalization/numbers.tsv"] = "%cardinal\n0\tнула\tједан\tдва\tтри",
            ["normalization/patterns.tsv"] = patterns,
            ["normalization/units.tsv"] = "",
            ["normalization/abbreviations.tsv"] = "итн.\tи тако даље",
        };
        folder.CreateSubdirectory("sr/normalization");
        foreach (var (name, content) in files)
            File.WriteAllText(Path.Combine(folder.FullName, "sr", name), content);
        catalog = new LanguageCatalog(DataFolder.BesideProgram, new ToySerbian(new DataFolder(folder.FullName)));
    }

    [OneTimeTearDown]
    public void DeleteItsFolder() => folder.Delete(recursive: true);

    [TestCase("sr", "Добар дан", "sr sr")]
    [TestCase("mk", "Добар ден", "mk mk")]
    [TestCase("mk", "Добар ден. Моја кућа. Добар ден.", "mk mk sr sr mk mk")]
    [TestCase("sr", "Моја куќа. Добар дан, cat.", "mk mk sr sr en")]
    [TestCase("th", "Моја кућа. Моја куќа.", "sr sr mk mk")]
    public void ASentenceGoesToTheAlphabetThatFitsOrElseToTheVoice(string voice, string text, string expected) =>
        Assert.That(Read(voice, new Fragment(text)).Select(word => word.Language.Code), Is.EqualTo(expected.Split(' ')));

    [Test]
    public void ALanguageThatIsAskedForWins() =>
        Assert.That(Read("mk", new Fragment("Моја куќа") { Language = "sr-RS" }).Select(word => word.Language.Code), Is.All.EqualTo("sr"));

    [TestCase("sr", "1", "један")]
    [TestCase("sr", "б", "бе")]
    [TestCase("sr", "фала", "хвала")]
    [TestCase("mk", "фала", "фала")]
    [TestCase("mk", "кућа итн.", "кућа и тако даље")]
    [TestCase("mk", "куќа итн.", "куќа и така натаму")]
    public void ItSuppliesItsNumbersNamesRepairsAndAbbreviations(string voice, string text, string expected) =>
        Assert.That(string.Join(' ', Read(voice, new Fragment(text)).Select(word => word.Text)), Is.EqualTo(expected));

    [Test]
    public void DocumentsFindItAndItsTools()
    {
        var languages = new LanguageSet(catalog);
        var found = languages.FindByScript("Моја кућа");
        Assert.That((found.Code, found.TesseractModel, found.BrailleTable), Is.EqualTo(("sr", "srp", "sr-g1.ctb")));
        Assert.That(languages.FindByScript("Моја куќа").Code, Is.EqualTo("mk"));
    }

    private List<Word> Read(string voice, Fragment fragment) =>
    [
        .. new TextAnalyzer(catalog, folder.FullName, null).Analyze([fragment], catalog.Find(voice), ReadingOptions.Default)
            .SelectMany(phrase => phrase.Items).OfType<Word>(),
    ];

    private sealed class ToySerbian(DataFolder voiceData) : Language("sr", voiceData)
    {
        public override string Alphabet => "абвгдђежзијклљмнњопрстћуфхцчџш";

        public override bool IsLetter(char character) => MacedonianScript.IsLetter(character);

        public override void RepairSpelling(Draft draft)
        {
            if (draft.Text.IndexOf("фала", StringComparison.Ordinal) is >= 0 and var at)
                draft.Replace(at, 1, "хв");
            draft.Commit();
        }

        public override void Clean(ReadOnlySpan<char> run, CleanText clean) => MacedonianScript.Clean(run, clean);

        public override Syllable[] Pronounce(string word) => IpaNotation.Parse("ˈ l a");
    }
}
