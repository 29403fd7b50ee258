using System.Text;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace SapiVoices.Documents.Formats;

/// <summary>
/// A page's stored text as lines, in the order drawn, with an empty line between paragraphs.
/// PdfPig's own extractors put spaces inside words whose vowels are drawn before their consonants.
/// </summary>
internal static class PdfPageText
{
    // In font sizes.
    private const double SmallestSpace = 0.17;
    private const double SmallestLineStep = 0.7;

    // Beside the page's usual line step, and its full lines.
    private const double ParagraphStep = 1.3;
    private const double ShortLine = 0.6;

    public static string Of(Page page)
    {
        var lines = Lines(page.Letters);
        double[] steps = [.. lines.Zip(lines.Skip(1), (above, below) => Math.Abs(above.Baseline - below.Baseline))];
        double usualStep = steps.Order().ElementAtOrDefault(steps.Length / 3);
        double usualWidth = lines.Select(line => line.Right - line.Left).Order().ElementAtOrDefault(lines.Count * 3 / 4);
        var text = new StringBuilder();
        foreach (var (index, line) in lines.Index())
        {
            bool endsParagraph = steps.ElementAtOrDefault(index) > ParagraphStep * usualStep || line.Right - line.Left < ShortLine * usualWidth;
            text.Append(line.Text).Append(endsParagraph ? "\n\n" : "\n");
        }

        return text.ToString();
    }

    private static List<Line> Lines(IEnumerable<Letter> letters)
    {
        var lines = new List<Line>();
        foreach (var letter in letters)
        {
            var (start, baseline) = Upright(letter.StartBaseLine, letter.TextOrientation);
            if (lines is not [.., var line] || Math.Abs(baseline - line.Baseline) > SmallestLineStep * letter.PointSize)
                lines.Add(line = new Line(start, baseline));
            else if (start - line.Right > SmallestSpace * letter.PointSize && letter.Value is [var first, ..] && !GarbledText.IsMark(first))
                line.Text.Append(' ');

            // The later glyphs of a cluster have no text of their own, but still take up room.
            line.Text.Append(letter.Value);
            line.Right = Math.Max(line.Right, Upright(letter.EndBaseLine, letter.TextOrientation).Along);
        }

        return lines;
    }

    private static (double Along, double Across) Upright(PdfPoint point, TextOrientation orientation) => orientation switch
    {
        TextOrientation.Rotate90 => (-point.Y, point.X),
        TextOrientation.Rotate180 => (-point.X, -point.Y),
        TextOrientation.Rotate270 => (point.Y, -point.X),
        _ => (point.X, point.Y),
    };

    private sealed record Line(double Left, double Baseline)
    {
        public StringBuilder Text { get; } = new();

        public double Right { get; set; } = Left;
    }
}
