using System.IO.Compression;
using System.Text;

namespace SapiVoices.Documents.Tests;

/// <summary>PDFs written object by object, to have what no well-behaved writer makes.</summary>
internal static class SamplePdfs
{
    /// <summary>Only a text layer: the fonts are named but not embedded. Each line is at a height in points.</summary>
    public static byte[] TextLayer(params (int Height, string Font, string Text)[][] pages)
    {
        var lines = pages.SelectMany(page => page).ToList();
        string[] fonts = [.. lines.Select(line => line.Font).Distinct()];
        char[] characters = [.. lines.SelectMany(line => line.Text).Distinct()];
        string codes = string.Concat(characters.Select((character, index) => $"<{index + 33:X2}> <{(int)character:X4}>\n"));
        string widths = string.Join(' ', Enumerable.Repeat(500, 223));
        string fontList = string.Concat(fonts.Select((font, index) =>
            $"/F{index}<</Type/Font/Subtype/TrueType/BaseFont/{font}/Encoding/WinAnsiEncoding/ToUnicode 3 0 R"
            + $"/FirstChar 33/LastChar 255/Widths[{widths}]/FontDescriptor<</Type/FontDescriptor/FontName/{font}/Flags 32>>>>"));
        return Write(
        [
            "<</Type/Catalog/Pages 2 0 R>>",
            $"<</Type/Pages/Kids[{string.Concat(pages.Select((_, index) => $"{4 + 2 * index} 0 R "))}]/Count {pages.Length}>>",
            Stream($"begincmap 1 begincodespacerange <00> <FF> endcodespacerange "
                + $"{characters.Length} beginbfchar\n{codes}endbfchar endcmap"),
            .. pages.SelectMany((page, index) => (string[])
            [
                $"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents {5 + 2 * index} 0 R/Resources<</Font<<{fontList}>>>>>>",
                Stream(string.Concat(page.Select(line =>
                    $"BT /F{Array.IndexOf(fonts, line.Font)} 10 Tf 20 {line.Height} Td <{Coded(line.Text)}> Tj ET\n"))),
            ]),
        ]);

        string Coded(string text) => string.Concat(text.Select(character => $"{Array.IndexOf(characters, character) + 33:X2}"));
    }

    /// <summary>One page whose packed content is this many spaces.</summary>
    public static byte[] Swelling(int length)
    {
        using var packed = new MemoryStream();
        using (var packing = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            packing.Write(Encoding.ASCII.GetBytes(new string(' ', length)));
        return Write(
        [
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R>>",
            Stream(Encoding.Latin1.GetString(packed.ToArray()), "/Filter/FlateDecode"),
        ]);
    }

    private static string Stream(string content, string filter = "") =>
        $"<<{filter}/Length {content.Length}>>\nstream\n{content}\nendstream";

    private static byte[] Write(string[] objects)
    {
        var (body, index) = ("%PDF-1.4\n", "");
        foreach (var (number, content) in objects.Index())
        {
            index += $"{body.Length:D10} 00000 n \n";
            body += $"{number + 1} 0 obj\n{content}\nendobj\n";
        }

        int size = objects.Length + 1;
        return Encoding.Latin1.GetBytes(
            $"{body}xref\n0 {size}\n0000000000 65535 f \n{index}trailer\n<</Size {size}/Root 1 0 R>>\nstartxref\n{body.Length}\n%%EOF");
    }
}
