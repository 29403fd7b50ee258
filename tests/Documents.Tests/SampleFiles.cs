using System.IO.Compression;
using System.Text;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Outline;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Writer;

namespace SapiVoices.Documents.Tests;

/// <summary>Small documents of each format.</summary>
internal static class SampleFiles
{
    private const string Word = "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'";

    public static (string Name, string Text) EpubContainer => ("META-INF/container.xml", """
        <container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
        <rootfiles><rootfile full-path="book/package.opf" media-type="application/oebps-package+xml"/></rootfiles></container>
        """);

    public static byte[] Odt(string content) => Zip(("mimetype", "application/vnd.oasis.opendocument.text"), ("content.xml", content));

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Optimal).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Its heading style has the id "1", as in Thai Word.</summary>
    public static byte[] Docx(string body, string styles = "", string numbering = "") => Zip(
        ("word/document.xml", $"<w:document {Word}><w:body>{body}</w:body></w:document>"),
        ("word/styles.xml", $"<w:styles {Word}><w:style w:styleId='1'><w:name w:val='heading 1'/></w:style>{styles}</w:styles>"),
        ("word/numbering.xml", $"<w:numbering {Word}>{numbering}</w:numbering>"),
        ("docProps/core.xml", "<p xmlns:dc='http://purl.org/dc/elements/1.1/'><dc:title>รายงาน</dc:title></p>"));

    /// <summary>Three chapters in two files, which the manifest lists out of order.</summary>
    public static byte[] Epub(params (string Name, string Text)[] more) => Zip(
    [
        ("mimetype", "application/epub+zip"),
        EpubContainer,
        ("book/package.opf", """
            <package version="3.0" xmlns="http://www.idpf.org/2007/opf" unique-identifier="id">
            <metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">1</dc:identifier><dc:title>Приказни</dc:title></metadata>
            <manifest><item id="b" href="b%20b.xhtml" media-type="application/xhtml+xml"/><item id="a" href="a.xhtml" media-type="application/xhtml+xml"/>
            <item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/></manifest>
            <spine><itemref idref="a"/><itemref idref="b"/></spine></package>
            """),
        ("book/nav.xhtml", Xhtml("""
            <nav xmlns:epub="http://www.idpf.org/2007/ops" epub:type="toc"><ol>
            <li><a href="a.xhtml">Утро</a></li><li><a href="b%20b.xhtml">Ден/ноќ?</a></li><li><a href="b%20b.xhtml#end">Крај</a></li></ol></nav>
            """)),
        ("book/a.xhtml", Xhtml("<p>Сонцето изгреа.</p>")),
        ("book/b b.xhtml", Xhtml("<p>Децата играат.</p><p id='end'>Сите спијат.</p>")),
        .. more,
    ]);

    /// <summary>A page and a bookmark for each text.</summary>
    public static byte[] Pdf(params string[] pages)
    {
        var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.Helvetica);
        foreach (string text in pages)
            pdf.AddPage(PageSize.A4).AddText(text, 12, new PdfPoint(50, 700), font);
        pdf.Bookmarks = new Bookmarks([.. pages.Select((_, index) =>
            new DocumentBookmarkNode($"Part {index + 1}", 0, new ExplicitDestination(index + 1, ExplicitDestinationType.FitPage, ExplicitDestinationCoordinates.Empty), []))]);
        return pdf.Build();
    }

    public static byte[] ScannedPdf(byte[] png)
    {
        var pdf = new PdfDocumentBuilder();
        var (width, height) = (png[18] << 8 | png[19], png[22] << 8 | png[23]);
        pdf.AddPage(PageSize.A4).AddPng(png, new PdfRectangle(0, 300, 595, 300 + 595.0 * height / width));
        return pdf.Build();
    }

    private static string Xhtml(string body) => $"<html xmlns='http://www.w3.org/1999/xhtml'><head><title/><script src='x.js'/></head><body>{body}</body></html>";
}
