using SapiVoices.Documents.Braille;

namespace SapiVoices.Documents.Tests;

[Platform("Linux")]
public sealed class BrailleTests : SandboxedTests
{
    [Test]
    public void EnglishHasTheKnownCellsAndAPageForEachChapter() =>
        Assert.That(Write("en", "Hello world 12\n\na\\x0041", "End"), Is.EqualTo("  ,HELLO WORLD #AB\r\n  A_*X#JJDA\r\n\f  ,END\r\n\f"));

    [TestCase("km", "km-g1.utb")]
    [TestCase("si", "sin.utb")]
    public void PagesFitTheEmbosserAndHoldTheCellsThatLiblouisGives(string language, string table)
    {
        string text = Sentences.In(language);
        string whole = Sandbox.RunProgram("sh", "-c", "echo \"$0\" | lou_translate \"en-us-brf.dis,$1\"", text, table).Output;

        string brf = Write(language, string.Join(' ', Enumerable.Repeat(text, 20)));

        Assert.That(brf.Split('\f').Select(page => page.Count('\n')), Has.All.LessThanOrEqualTo(25).And.Some.EqualTo(25));
        Assert.That(brf.Split(['\f', '\r', '\n']), Has.All.Matches("^[ -_]{0,40}$"));
        Assert.That(Cells(brf), Is.EqualTo(string.Concat(Enumerable.Repeat(Cells(whole), 20))));
    }

    [Test]
    public void KhmerLinesEndBetweenWords()
    {
        string word = Cells(Write("km", "ប្រទេស"));

        var lines = Write("km", string.Concat(Enumerable.Repeat("ប្រទេស", 30))).Split("\r\n").Select(Cells);

        Assert.That(lines.Select(line => line.Replace(word, "")), Has.All.Empty);
    }

    [Test]
    public void AMissingTableIsNamed() => Assert.That(
        Sandbox.Refusal("read", Sandbox.Write("a.txt", Sentences.Thai), "--braille", "a.brf", "--braille-table", "absent.utb"),
        Does.Contain("absent.utb").And.Contain("liblouis-data"));

    private static string Cells(string brf) => string.Concat(brf.Where(character => !char.IsWhiteSpace(character)));

    private static string Write(string language, params string[] chapters) =>
        new BrailleWriter(new LanguageSet().Find(language)).Write(new Document("", [.. chapters.Select(text => new Chapter("", text))]));
}
