namespace SapiVoices.Cli.Tests;

internal sealed class LexiconCommandTests : CommandFixture
{
    private string Dictionary => PathOf("dictionaries/en.txt");

    [Test]
    public void AddedWordIsSpokenUntilItIsRemoved()
    {
        Lexicon("add", "gif", "jiff");
        Assert.That(Run("normalize", "--voice", "en", "a gif").Output, Is.EqualTo("a jiff\n"));
        Lexicon("add", "Gif", "--ipa", "ɡɪf");
        Assert.That(Lexicon("list").Output, Is.EqualTo("Gif\t/ɡɪf/\n"));
        Lexicon("remove", "gif");
        Assert.That(Lexicon("list").Output, Is.Empty);
        Lexicon("remove", "gif").AssertRefused("'gif' is not in");
    }

    [Test]
    public void EditKeepsCommentsOrderAndLinesThatItCannotRead()
    {
        Save("# mine\ncat\tdog\nhalf a line\nox\tcow\n");
        Lexicon("add", "cat", "lion");
        Assert.That(File.ReadAllLines(Dictionary), Is.EqualTo(new[] { "# SapiVoices dictionary, version 1", "# mine", "cat\tlion", "half a line", "ox\tcow" }));
    }

    [TestCase("cat", "/k4t/", "'4'")]
    [TestCase("cat", "one\ntwo\tthree", "line break")]
    public void BadEntryIsRefused(string word, string reading, string cause)
    {
        Lexicon("add", word, reading).AssertRefused(cause);
        Assert.That(File.Exists(Dictionary), Is.False);
    }

    [Test]
    public void DictionaryOfALaterReleaseIsLeftAlone()
    {
        Save("# SapiVoices dictionary, version 12\n");
        Lexicon("add", "cat", "dog").AssertRefused("later release");
    }

    [Test]
    public void EditorsAtOnceLoseNothing()
    {
        Parallel.For(0, 4, number => Lexicon("add", $"word{number}", "cat"));
        Assert.That(Lexicon("list").Output.TrimEnd().Split('\n'), Has.Length.EqualTo(4));
    }

    [TestCase("en", "word\tIPA\ncat\tˈdɔɡ\nbad\t12\n", "cat", "ˈ d ɔ ɡ")]
    [TestCase("en", "MNCL\n(\"cat\" nil (((hh ax) 0)\n(\"cat\" n (((hh ax) 0)\n ((l ow) 1)))\n", "cat", "h ə . ˈ l o ʊ", 2)]
    [TestCase("en", ";; mine\n(lex.add.entry '(\"cat\" nil (hh ax l ow1)))\n(\"bad\" nil (qq))\n", "cat", "h ə . ˈ l o ʊ")]
    [TestCase("km", "(\"ទឹក\" nil (((k A:) 0) ((ch i@ N) 1)))\n\n(\"bad\")\n", "ទឹក", "k ɑː . ˈ cʰ i ə ŋ")]
    [TestCase("th", "(\"แมว\" nil (((r iia p) 2)))\n\n(\"bad\")\n", "แมว", "ˈ r i a p ˥˩")]
    [TestCase(
        "en",
        "<lexicon xmlns='http://www.w3.org/2005/01/pronunciation-lexicon' alphabet='ipa'>\n"
        + "<lexeme><grapheme>cat</grapheme><grapheme>kat</grapheme><phoneme>a</phoneme><phoneme prefer='true'>dɔɡ</phoneme></lexeme>\n"
        + "<lexeme><grapheme>bad</grapheme></lexeme><lexeme><grapheme>W3</grapheme><alias>web</alias></lexeme></lexicon>",
        "kat W3",
        "ˈ d ɔ ɡ | ˈ w ɛ b")]
    public void ImportReportsTheBadLineAndTakesTheRest(string code, string lexicon, string text, string ipa, int badLine = 3)
    {
        File.WriteAllText(PathOf("lexicon"), lexicon);
        var imported = Run("lexicon", "import", "--voice", code, "lexicon");
        Assert.That(imported.Errors.TrimEnd().Split('\n'), Has.Length.EqualTo(1).And.One.Contains($"line {badLine} "));
        Assert.That(Run("phonemes", "--voice", code, text).Output, Is.EqualTo(ipa + "\n"));
    }

    [TestCase("en", "gif\tjiff\nSQL\tsequel\n", "gif\tjiff\nSQL\tsequel\n")]
    [TestCase("en", "gif = jiff\ncat = /dɔɡ/\n", "gif\tjiff\ncat\t/dɔɡ/\n")]
    [TestCase("mk", "книга\tkniga\nклише\tkliˈʃɛ\nSMS\tесемес\n", "книга\t/kniga/\nклише\t/kliˈʃɛ/\nSMS\tесемес\n")]
    [TestCase("mk", "ipa\tword\nkliˈʃɛ\tклише\n", "клише\t/kliˈʃɛ/\n")]
    [TestCase("mk", "kliˈʃɛ,клише\n", "клише\t/kliˈʃɛ/\n")]
    [TestCase("mk", "id;Word;note;IPA\n1;книга;;kniga\n", "книга\t/kniga/\n")]
    public void ImportFindsTheColumnsAndTellsRespellingsFromIpa(string code, string table, string listed)
    {
        File.WriteAllText(PathOf("table"), table);
        Run("lexicon", "import", "--voice", code, "table");
        Assert.That(Run("lexicon", "list", "--voice", code).Output, Is.EqualTo(listed));
    }

    [Test]
    public void BrokenPlsChangesNothing()
    {
        File.WriteAllText(PathOf("a.pls"), "<lexicon><lexeme><grapheme>cat</grapheme><alias>dog</alias></lexeme>");
        Lexicon("import", "a.pls").AssertRefused("a.pls");
        Assert.That(File.Exists(Dictionary), Is.False);
    }

    private Outcome Lexicon(params string[] arguments) => Run(["lexicon", .. arguments, "--voice", "en"]);

    private void Save(string text)
    {
        Directory.CreateDirectory(PathOf("dictionaries"));
        File.WriteAllText(Dictionary, text);
    }
}
