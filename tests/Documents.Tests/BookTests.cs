namespace SapiVoices.Documents.Tests;

public sealed class BookTests : ReaderFixture
{
    private const string DtbookText = "පළමු පරිච්ඡේදය|මම ගෙදර යනවා. හොඳයි.|දෙවන|1. එක|2. දෙක";

    [Test]
    public void DtbookGivesItsChaptersWithoutPageNumbers()
    {
        var document = Read("a.xml", SampleMarkup.Dtbook);

        Assert.That((document.Title, document.Chapters.Count, Shown(document)), Is.EqualTo(("පොත", 2, DtbookText)));
    }

    [Test]
    public void Daisy3IsReadFromItsPackage()
    {
        Sandbox.Write("book/text.xml", SampleMarkup.Dtbook);

        var document = Read("book/a.opf",
            "<package><manifest><item href='text.xml' media-type='application/x-dtbook+xml'/></manifest></package>");

        Assert.That(Shown(document), Is.EqualTo(DtbookText));
    }

    [Test]
    public void Daisy2IsReadInItsOwnOrder([Values("book", "book/NCC.HTML", "book.zip")] string path)
    {
        var files = Daisy2("B.html#x");
        foreach (var (name, text) in files)
            Sandbox.Write(name, text);
        Sandbox.Write("book.zip", SampleFiles.Zip(files));

        var document = Reader.Read(Sandbox.PathOf(path));

        Assert.That((document.Title, Shown(document)), Is.EqualTo(("Книга", "Утро|Сонцето изгреа.|Ноќ")));
    }

    [Test]
    public void ABookReachesNoFileOutsideItsFolder()
    {
        foreach (var (name, text) in Daisy2("../private.html"))
            Sandbox.Write(name, text);
        Sandbox.Write("private.html", "secret");

        Assert.That(() => Reader.Read(Sandbox.PathOf("book")), Throws.TypeOf<DocumentException>().With.Message.Contains("missing"));
    }

    [Test]
    public void ARecordedBookSaysThatItHasNoText()
    {
        byte[] book = SampleFiles.Zip(("ncc.html", "<h1><a href='1.smil#a'>One</a></h1>"), ("1.smil", "<text src='ncc.html#a'/>"));

        Assert.That(() => Read("a.zip", book), Throws.TypeOf<DocumentException>().With.Message.Contains("DAISY player"));
    }

    [Test]
    public void EpubPagesMayBePicturesOrDrawings()
    {
        var document = Read("a.epub", SampleFiles.Zip(
            SampleFiles.EpubContainer,
            ("book/package.opf", """
                <package version="3.0" xmlns="http://www.idpf.org/2007/opf"><metadata/><manifest>
                <item id="a" href="a.jpg" media-type="image/jpeg"/><item id="b" href="b.svg" media-type="image/svg+xml"/>
                <item id="c" href="c.png" media-type="image/png" fallback="d"/>
                <item id="d" href="d.xhtml" media-type="application/xhtml+xml"/>
                <item id="e" href="e.jpg" media-type="image/jpeg"/>
                <item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/></manifest>
                <spine><itemref idref="a"/><itemref idref="b"/><itemref idref="c"/><itemref idref="e"/></spine></package>
                """),
            ("book/nav.xhtml", """
                <html xmlns='http://www.w3.org/1999/xhtml'><body><nav xmlns:epub="http://www.idpf.org/2007/ops" epub:type="toc"><ol>
                <li><a href="a.jpg">Корица</a></li><li><a href="b.svg">Утро</a></li></ol></nav></body></html>
                """),
            ("book/a.jpg", "x"),
            ("book/b.svg", "<svg xmlns='http://www.w3.org/2000/svg'><style>a{}</style><text>Сонцето</text><text>изгреа.</text></svg>"),
            ("book/c.png", "x"),
            ("book/d.xhtml", "<p>Крај</p>"),
            ("book/e.jpg", "x")));

        Assert.That(Shown(document), Is.EqualTo("Сонцето изгреа.|Крај"));
        Assert.That(Reports, Has.One.Contains("only pictures, and are not read: 2."));
    }

    private static (string Name, string Text)[] Daisy2(string firstLink) =>
    [
        ("book/NCC.HTML", "<title>Книга</title><h1><a href='2.smil#a'>Утро</a></h1><h1><a href='1.smil#a'>Ноќ</a></h1>"),
        ("book/2.smil", $"<smil><par><text id='a' src='{firstLink}'/></par><par><text src='b.html#y'/></par></smil>"),
        ("book/1.smil", "<smil><text src=\"a.html#x\"/></smil>"),
        ("book/b.html", "<h1>Утро</h1><p>Сонцето <span class='page-normal'>5</span>изгреа.</p>"),
        ("book/a.html", "<h1>Ноќ</h1>"),
    ];
}
