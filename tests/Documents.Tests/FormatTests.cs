using System.Text;
using CsCheck;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Tests;

public sealed class FormatTests : ReaderFixture
{
    [Test]
    public void TextIsDividedAtTheFirstHeadingLevelThatRepeats()
    {
        var document = Read("notes.md", "# Book\r\n\r\n## One\r\nFirst.\r\n### Deeper\r\nMore.\r\n## Two\r\nSecond.");

        Assert.That(document.Chapters, Is.EqualTo(new Chapter[] { new("Book", "Book"), new("One", "One\n\nFirst.\n\nDeeper\n\nMore."), new("Two", "Two\n\nSecond.") }));
    }

    [Test]
    public void ALongChapterIsCutBetweenWordsAndLosesNothing()
    {
        string text = string.Join(' ', Enumerable.Range(0, 50_000));

        var chapters = Read("long.txt", text).Chapters;

        Assert.That(chapters.Select(chapter => chapter.Text.Length), Has.All.LessThanOrEqualTo(Limits.ChapterCharacters));
        Assert.That(string.Join(' ', chapters.Select(chapter => chapter.Text)), Is.EqualTo(text));
    }

    [Test]
    public void HtmlGivesWhatAReaderWouldSee()
    {
        var document = Read("page.html", """
            <title>A &amp; B</title><style>p > b { color: red }</style><script>if (a<b) write("<p>code")</script>
            <h1>One</h1><p>Un<b>broken</b>
            line<p>A <img alt="cat"> sleeps<div hidden><div>secret</div>still</div><h1>Two</h1><table><tr><td>x<td>&#x0E01;</table>
            """);

        Assert.That(document.Title, Is.EqualTo("A & B"));
        Assert.That(document.Chapters, Is.EqualTo(new Chapter[] { new("One", "One\n\nUnbroken line\n\nA cat sleeps"), new("Two", "Two\n\nx\n\nก") }));
    }

    [Test]
    public void HtmlIsDecodedAsItDeclares()
    {
        byte[] page = CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes("<meta charset=windows-1251><p>Да");

        Assert.That(Read("old.htm", page).WholeText(), Is.EqualTo("Да"));
    }

    [Test]
    public void DeepNestingIsHarmless() =>
        Assert.That(Read("deep.html", string.Concat(Enumerable.Repeat("<div>", 200_000)) + "bottom").WholeText(), Is.EqualTo("bottom"));

    [Test]
    public void EpubFollowsItsSpineAndItsContents()
    {
        var document = Read("book.epub", SampleFiles.Epub());

        Assert.That(document.Title, Is.EqualTo("Приказни"));
        Assert.That(document.Chapters, Is.EqualTo(new Chapter[] { new("Утро", "Сонцето изгреа."), new("Ден/ноќ?", "Децата играат."), new("Крај", "Сите спијат.") }));
    }

    [Test]
    public void DocxJoinsRunsAndLeavesOutDeletedTextAndFieldCodes()
    {
        const string Heading = "<w:pPr><w:pStyle w:val='1'/></w:pPr>";
        var document = Read("report.docx", SampleFiles.Docx($"""
            <w:p>{Heading}<w:r><w:t>บทนำ</w:t></w:r></w:p>
            <w:p><w:r><w:t>โรง</w:t></w:r><w:del><w:r><w:delText>แรม</w:delText></w:r></w:del><w:r><w:instrText>PAGE</w:instrText><w:t/><w:t>เรียน</w:t><w:tab/><w:t>ดี</w:t></w:r></w:p>
            <w:p>{Heading}<w:r><w:t>สรุป</w:t></w:r></w:p>
            """));

        Assert.That(document.Title, Is.EqualTo("รายงาน"));
        Assert.That(document.Chapters, Is.EqualTo(new Chapter[] { new("บทนำ", "บทนำ\n\nโรงเรียน ดี"), new("สรุป", "สรุป") }));
    }

    [Test]
    public void PdfIsDividedAtItsBookmarksWhateverItIsCalled() =>
        Assert.That(Read("download", SampleFiles.Pdf("First page.", "Second page.")).Chapters, Is.EqualTo(new Chapter[] { new("Part 1", "First page."), new("Part 2", "Second page.") }));

    [TestCase("библио-\nтека е\nтука\n\nНов", "библиотека е тука\n\nНов")]
    [TestCase("โรง\nเรียน\nABC", "โรงเรียน ABC")]
    public void PrintedLinesAreJoined(string page, string joined)
    {
        var builder = new DocumentBuilder(new LanguageSet(), Assert.Fail);
        PrintedText.Add([.. PrintedText.Lines(page)], builder);

        Assert.That(builder.Build("").WholeText(), Is.EqualTo(joined));
    }

    [TestCase("นักเรียนทุกคนตื่นแต่เช้าแล้วเดินทางด้วยรถประจำทางไปยังโรง", "เรียนของตนเอง", "")]
    [TestCase("ថ្ងៃនេះខ្ញុំទៅសាលារៀនជាមួយមិត្តភក្តិ។ យើងអានសៀវភៅនៅក្នុងបណ្ណា", "ល័យ។", "")]
    [TestCase("Денес отидов на училиште со другарите. Заедно читавме", "книги.", " ")]
    public void AWrappedLineGainsASpaceOnlyWhereWordsHaveThem(string line, string next, string between) =>
        Assert.That(Read("a.txt", $"{line}\r\n{next}").WholeText(), Is.EqualTo(line + between + next));

    [Test]
    public void ATextFileInAnOldFontIsConvertedToItsLastLine() => Assert.That(
        Shown(Read("a.txt", "Na{ata dr`ava e ubava.\nDobar den na site.\nThe end of the story")),
        Is.EqualTo("Нашата држава е убава.|Добар ден на сите.|The end of the story"));

    [TestCaseSource(nameof(BadFiles))]
    public void ABadFileIsRefusedWithItsNameAndTheCause(string name, Func<byte[]> content, string cause) =>
        Assert.That(() => Read(name, content()), Throws.TypeOf<DocumentException>().With.Message.Contains(name).And.Message.Contains(cause));

    [Test]
    public void AnOversizedFileIsRefusedUnread()
    {
        using (var file = File.Create(Sandbox.PathOf("huge.pdf")))
            file.SetLength(Limits.FileBytes + 1L);

        Assert.That(() => Reader.Read(Sandbox.PathOf("huge.pdf")), Throws.TypeOf<DocumentException>().With.Message.Contains("too large"));
    }

    [Test]
    public void AnArchiveThatUnderstatesItsSizeIsNotUnpackedPastIt()
    {
        byte[] docx = SampleFiles.Docx($"<w:p><w:r><w:t>{new string('a', 1_000_000)}</w:t></w:r></w:p>");
        const int SizeInDirectory = 24;
        BitConverter.TryWriteBytes(docx.AsSpan(docx.AsSpan().IndexOf("PK\x01\x02"u8) + SizeInDirectory), 1000);

        Assert.That(() => Read("liar.docx", docx), Throws.TypeOf<DocumentException>().With.Message.Contains("damaged"));
    }

    [Test]
    public void AlteredFilesAreReadOrRefusedButNeverCrash()
    {
        byte[][] originals = [SampleFiles.Epub(), SampleFiles.Docx("<w:p><w:r><w:t>a</w:t></w:r></w:p>"), SampleFiles.Pdf("One.", "Two.")];
        var random = new PCG(1, 1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++)
        {
            byte[] altered = [.. originals[trial % originals.Length]];
            for (int change = 0; change < 3; change++)
                altered[random.Next((uint)altered.Length)] = (byte)random.Next();
            try
            {
                Assert.That(Read("altered", altered).WholeText(), Is.Not.Empty);
            }
            catch (DocumentException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.InRange(1, 299));
    }

    private static IEnumerable<TestCaseData> BadFiles()
    {
        const string Encryption = "<encryption><CipherReference xmlns='http://www.w3.org/2001/04/xmlenc#' URI='book/a.xhtml'/></encryption>";
        (string, Func<byte[]>, string)[] files =
        [
            ("empty.txt", () => [], "no text"),
            ("program.bin", () => [1, 0, 0, 200, 7, 0, 9], "does not look like text"),
            ("cut.epub", () => SampleFiles.Epub()[..500], "damaged"),
            ("cut.pdf", () => SampleFiles.Pdf("One.")[..200], "damaged"),
            ("unclosed.docx", () => SampleFiles.Docx("<w:p>"), "damaged"),
            ("entity.docx", () => SampleFiles.Zip(("word/document.xml", "<!DOCTYPE d [<!ENTITY e 'x'>]><p><t>&e;</t></p>")), "damaged"),
            ("locked.epub", () => SampleFiles.Epub(("META-INF/encryption.xml", Encryption)), "DRM"),
            ("other.zip", () => SampleFiles.Zip(("a.txt", "a")), "not EPUB, DOCX, ODT or DAISY"),
            ("slides.pptx", () => SampleFiles.Zip(("ppt/presentation.xml", "")), "slide show"),
            ("unclosed.odt", () => SampleFiles.Odt("<a>"), "damaged ODT"),
            ("plain.odt", () => [.. "Text"u8], "damaged"),
            ("cut.xml", () => Encoding.UTF8.GetBytes(SampleMarkup.Dtbook[..400]), "damaged DAISY"),
            ("deep.rtf", () => Encoding.ASCII.GetBytes(@"{\rtf1" + new string('{', 100_000)), "nest too deeply"),
            ("links.md", () => Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("[a](", 50_000))), "too large"),
            ("plain.srt", () => [.. "Text"u8], "damaged"),
            ("book.fb2", () => [.. "<?xml version='1.0'?><FictionBook><p>a</p></FictionBook>"u8], "FictionBook"),
            ("feed", () => [.. "<rss><item>a</item></rss>"u8], "XML of the kind 'rss'"),
            ("speech.xml", () => [.. "<speak>a</speak>"u8], "say --ssml"),
            ("paper", () => [.. @"\documentclass{article}"u8], "LaTeX"),
            ("old.doc", () => [0xD0, 0xCF, 0x11, 0xE0], "Save it as DOCX"),
            ("list.png", () => [.. "another-picture.png\nand-one-more.png"u8], "damaged"),
            ("vast.png", () => [0x89, .. "PNG\r\n\x1A\n\0\0\0\rIHDR"u8, 0, 0, 0x75, 0x30, 0, 0, 0x75, 0x30], "too large"),
            ("bomb.docx", () => SampleFiles.Docx(new string(' ', Limits.UnpackedBytes + (1 << 20))), "too large"),
            ("bomb.pdf", () => SamplePdfs.Swelling(Limits.UnpackedBytes + 1), "too large"),
            ("endless.txt", () => Encoding.ASCII.GetBytes(new string('a', Limits.Characters + 1)), "too large"),
        ];
        return files.Select(file => new TestCaseData(file.Item1, file.Item2, file.Item3).SetArgDisplayNames(file.Item1));
    }
}
