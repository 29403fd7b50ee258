namespace SapiVoices.Documents.Tests;

public sealed class OfficeTests : ReaderFixture
{
    private const string Numbering = """
        <w:abstractNum w:abstractNumId='0'>
        <w:lvl w:ilvl='0'><w:start w:val='1'/><w:numFmt w:val='decimal'/><w:lvlText w:val='Член %1'/></w:lvl>
        <w:lvl w:ilvl='1'><w:start w:val='1'/><w:numFmt w:val='russianLower'/><w:lvlText w:val='%1.%2)'/></w:lvl>
        <w:lvl w:ilvl='2'><w:numFmt w:val='bullet'/><w:lvlText w:val='o'/></w:lvl></w:abstractNum>
        <w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>
        <w:num w:numId='2'><w:abstractNumId w:val='0'/><w:lvlOverride w:ilvl='0'><w:startOverride w:val='9'/></w:lvlOverride></w:num>
        """;

    [Test]
    public void DocxKeepsItsNumbers()
    {
        static string Item(int list, int level, string text) =>
            $"<w:p><w:pPr><w:numPr><w:ilvl w:val='{level}'/><w:numId w:val='{list}'/></w:numPr></w:pPr><w:r><w:t>{text}</w:t></w:r></w:p>";
        string body = Item(1, 0, "опомена") + Item(1, 1, "усна") + Item(1, 1, "писмена") + Item(1, 2, "точка") + Item(1, 0, "исклучување")
            + Item(1, 1, "трајно") + "<w:p><w:pPr><w:pStyle w:val='a'/></w:pPr><w:r><w:t>жалба</w:t></w:r></w:p>"
            + Item(2, 0, "рок") + Item(2, 0, "крај") + Item(0, 0, "потпис");
        const string Styles = "<w:style w:styleId='a'><w:pPr><w:numPr><w:numId w:val='1'/></w:numPr></w:pPr></w:style>";

        Assert.That(Shown(Read("a.docx", SampleFiles.Docx(body, Styles, Numbering))), Is.EqualTo(
            "Член 1 опомена|1.а) усна|1.б) писмена|точка|Член 2 исклучување|2.а) трајно|Член 3 жалба|Член 9 рок|Член 10 крај|потпис"));
    }

    [Test]
    public void DocxLeavesOutHiddenText()
    {
        const string Body = """
            <w:p><w:pPr><w:rPr><w:vanish/></w:rPr></w:pPr><w:r><w:t>едно</w:t></w:r>
            <w:r><w:rPr><w:vanish/></w:rPr><w:t>скриено</w:t></w:r></w:p>
            <w:p><w:pPr><w:pStyle w:val='b'/></w:pPr><w:r><w:t>тајна</w:t></w:r>
            <w:r><w:rPr><w:vanish w:val='0'/></w:rPr><w:t>две</w:t></w:r></w:p>
            """;
        const string Styles = """
            <w:style w:styleId='a'><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId='b'><w:basedOn w:val='a'/></w:style>
            """;

        Assert.That(Shown(Read("a.docx", SampleFiles.Docx(Body, Styles))), Is.EqualTo("едно|две"));
    }

    [Test]
    public void DocxIsConvertedRunByRunAndThroughItsStyles()
    {
        const string Body = """
            <w:p><w:r><w:rPr><w:rFonts w:ascii='MAC C Times'/></w:rPr><w:t>Dobar den, u~ili{teto e zatvoreno.</w:t></w:r></w:p>
            <w:p><w:r><w:t>e</w:t></w:r><w:r><w:rPr><w:rFonts w:ascii='Limon R1'/></w:rPr><w:t>Rkam </w:t></w:r>
            <w:r><w:rPr><w:rFonts w:ascii='Arial'/></w:rPr><w:t>Windows</w:t></w:r></w:p>
            """;
        const string Styles =
            "<w:style w:type='paragraph' w:default='1' w:styleId='a'><w:rPr><w:rFonts w:ascii='Limon S1'/></w:rPr></w:style>";

        Assert.That(Shown(Read("a.docx", SampleFiles.Docx(Body, Styles))), Is.EqualTo("Добар ден, училиштето е затворено.|ក្រោម Windows"));
    }

    [Test]
    public void AnUnknownOldFontIsNamed()
    {
        const string Run = "<w:rPr><w:rFonts w:ascii='Mystery'/></w:rPr><w:t>Xq;jZ pW{vk@ hGf]tR kQz;xP jjV^wq Zx}kT qpF;vB wX[zk</w:t>";

        Read("a.docx", SampleFiles.Docx($"<w:p><w:r>{Run}</w:r></w:p>"));

        Assert.That(Reports, Has.One.Contains("Mystery looks garbled"));
    }

    [Test]
    public void OdtGivesHeadingsListsAndThenNotes([Values] bool isZipped)
    {
        var document = isZipped ? Read("a.odt", SampleFiles.Odt(SampleMarkup.Odt)) : Read("a.fodt", SampleMarkup.Odt);

        Assert.That(Shown(document), Is.EqualTo("Прво|ខ្ញុំទៅផ្សារ។|Нашата држава е тука|(b) едно|(c) две|Второ|Фуснота"));
        Assert.That(document.Chapters.Select(chapter => chapter.Title), Is.EqualTo(new[] { "Прво", "Второ" }));
    }

    [Test]
    public void RtfGivesHeadingsListsAndThenNotes()
    {
        var document = Read("a.doc", SampleMarkup.Rtf);

        Assert.That(Shown(document), Is.EqualTo("Да|1. Нашата држава|ไทย {x} — link|Не|note"));
        Assert.That((document.Title, document.Chapters.Count), Is.EqualTo(("Title", 2)));
    }

    [TestCase(@"{\rtf1\ansi\ansicpg1251 \u1044?\u1072?}", "Да")]
    [TestCase(@"{\rtf1\uc2\u1044\'3f\'3f{\uc0\u1072 }\u-10179??\u-8704??}", "Да😀")]
    [TestCase(@"{\rtf1 a{\pict\bin3 }}}}b\u-10179?}", "ab\uFFFD")]
    [TestCase(@"{\rtf1\ansi Да}", "Да")]
    [TestCase(@"{\rtf1 cut {\b short", "cut short")]
    public void RtfCharactersAreDecoded(string rtf, string text) => Assert.That(Shown(Read("a.rtf", rtf)), Is.EqualTo(text));
}
