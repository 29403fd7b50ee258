using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Pdf;

/// <summary>Draws a page for recognition, as a grey PGM picture.</summary>
internal static class PagePicture
{
    // How far a line's letters reach from its baseline, in font sizes.
    private const double Ascent = 1.1;
    private const double Descent = 0.5;

    private static readonly ExternalProgram Renderer = new(
        "pdftoppm", "Recognizing a PDF's pages", "poppler-utils", "Run: winget install oschwartz10612.Poppler");

    /// <summary>3,500 pixels are 300 to the inch on A4, and bound the cost of a page of any size.</summary>
    public static byte[] Draw(byte[] pdf, int number) =>
        Renderer.Run(pdf, "-f", $"{number}", "-l", $"{number}", "-scale-to", "3500", "-gray", "-cropbox", "-").Output;

    /// <summary>Whitens the rows of lines that are not to be read. Once misrecognized, a page number could not be told from text.</summary>
    public static void Erase(byte[] picture, IEnumerable<PrintedLine> unwanted, IReadOnlyList<PrintedLine> wanted)
    {
        string[] header = System.Text.Encoding.ASCII.GetString(picture, 0, Math.Min(picture.Length, 20)).Split();
        if (header is not ["P5", var columns, var rows, ..] || !int.TryParse(columns, out int width) || !int.TryParse(rows, out int height))
            return;
        var pixels = picture.AsSpan(^(width * height));
        foreach (var (top, bottom) in unwanted.Select(Band))
        {
            if (!wanted.Select(Band).Any(other => other.Top < bottom && other.Bottom > top))
                pixels[(width * (int)(top * height))..(width * (int)(bottom * height))].Fill(byte.MaxValue);
        }
    }

    private static (double Top, double Bottom) Band(PrintedLine line) =>
        (Math.Clamp(line.Top - Ascent * line.Size ?? 0, 0, 1), Math.Clamp(line.Top + Descent * line.Size ?? 0, 0, 1));
}
