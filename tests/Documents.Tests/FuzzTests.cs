using System.Text;
using SapiVoices.Cli.Tests.Fuzzing;

namespace SapiVoices.Documents.Tests;

/// <summary>Our parsers read damaged input or refuse it for a cause that they know. <c>build.ps1 fuzz</c> raises the count.</summary>
public sealed class FuzzTests
{
    private const string WordBody = """
        <w:p><w:pPr><w:pStyle w:val='1'/><w:numPr><w:ilvl w:val='0'/><w:numId w:val='1'/></w:numPr>
        <w:rPr><w:vanish w:val='0'/></w:rPr></w:pPr>
        <w:r><w:rPr><w:rFonts w:ascii='Limon S1'/></w:rPr><w:t>eRkam bBa¢I sIu</w:t><w:sym w:font='FMAbhaya' w:char='F066'/></w:r></w:p>
        """;

    private const string WordNumbering = """
        <w:abstractNum w:abstractNumId='0'><w:lvl w:ilvl='0'><w:start w:val='2147483647'/><w:numFmt w:val='lowerRoman'/>
        <w:lvlText w:val='%1.%2'/></w:lvl></w:abstractNum><w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>
        """;

    private static readonly int Inputs = TestContext.Parameters.Get("FuzzInputs", 5000) / 25;
    private static readonly DocumentReader Reader = new(new LanguageSet());

    [TestCase("a.rtf", SampleMarkup.Rtf)]
    [TestCase("a.srt", SampleMarkup.Srt)]
    [TestCase("a.vtt", SampleMarkup.Vtt)]
    [TestCase("a.xml", SampleMarkup.Dtbook)]
    [TestCase("a.fodt", SampleMarkup.Odt)]
    [TestCase("a.html", SampleMarkup.Html)]
    [TestCase("a.md", SampleMarkup.Markdown)]
    [TestCase("a.mht", SampleMarkup.Mht)]
    public void Markup(string name, string sample) => Fuzz(name, mutator => Encoding.UTF8.GetBytes(mutator.Text([sample])));

    [Test]
    public void Docx() => Fuzz("a.docx", mutator => mutator.Random.Next(2) == 0
        ? SampleFiles.Docx(mutator.Text([WordBody]), "", WordNumbering)
        : SampleFiles.Docx(WordBody + WordBody, "", mutator.Text([WordNumbering])));

    [Test]
    public void Daisy() => Fuzz("a.zip", mutator => SampleFiles.Zip(
        ("b/ncc.html", mutator.Text(["<title>A &amp; B</title><h1 class='title' id='a'><a href='./1.smil#a'>One</a></h1>"])),
        ("b/1.smil", mutator.Text(["<smil><body><par endsync='last'><text src='../b/a%20a.html#x'/></par></body></smil>"])),
        ("b/a a.html", "<p>One</p>")));

    private static void Fuzz(string name, Func<Mutator, byte[]> make)
    {
        var mutator = new Mutator(seed: 1);
        int accepted = 0;
        for (int input = 0; input < Inputs; input++)
        {
            byte[] content = make(mutator);
            try
            {
                Assert.That(Reader.Read(content, name).WholeText(), Is.Not.Empty);
                accepted++;
            }
            catch (DocumentException error)
            {
                bool isKnown = error.InnerException is null or System.Xml.XmlException or InvalidDataException or FormatException;
                Assert.That(isKnown, () => $"{error.InnerException} on {Convert.ToHexString(content)}");
            }
        }

        Assert.That(accepted, Is.Positive, "some inputs get all the way through");
    }
}
