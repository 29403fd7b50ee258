using SapiVoices.Documents.Text;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace SapiVoices.Documents.Formats.Pdf;

/// <summary>
/// A page's stored text as lines, in the order drawn.
/// PdfPig's own extractors put spaces inside words whose vowels are drawn before their consonants.
/// </summary>
internal static class PdfPageText
{
    // In font sizes.
    private const double SmallestSpace = 0.17;
    private const double LongestStepBack = 4;
    private const double SmallestLineStep = 0.7;

    // Beside the page's usual line step, and its full lines.
    private const double ParagraphStep = 1.3;
    private const double ShortLine = 0.6;

    public static List<PrintedLine> Of(Page page)
    {
        var lines = Lines(page.Letters.Where(letter => !FontRun.IsOrnament(letter.FontName ?? "")));
        double[] steps = [.. lines.Zip(lines.Skip(1), (above, below) => above.Baseline - below.Baseline)];
        double usualStep = steps.Select(Math.Abs).Order().ElementAtOrDefault(steps.Length / 3);
        double usualWidth = lines.Select(line => line.Right - line.Left).Order().ElementAtOrDefault(lines.Count * 3 / 4);
        var printed = new List<PrintedLine>();
        foreach (var (index, line) in lines.Index())
        {
            bool hasGap = Math.Abs(steps.ElementAtOrDefault(index)) > ParagraphStep * usualStep;
            bool endsParagraph = hasGap || line.Right - line.Left < ShortLine * usualWidth || lines.Count == 1;
            printed.Add(new PrintedLine(line.Runs.Take(), endsParagraph, 1 - line.Height / page.Height, Math.Abs(line.Size / page.Height)));
        }

        return printed;
    }

    private static List<Line> Lines(IEnumerable<Letter> letters)
    {
        var lines = new List<Line>();
        foreach (var letter in letters)
        {
            var (start, baseline) = Upright(letter.StartBaseLine, letter.TextOrientation);
            if (lines is not [.., var line] || Math.Abs(baseline - line.Baseline) > SmallestLineStep * letter.PointSize)
            {
                if (letter.Value is " ")
                    continue;
                lines.Add(line = new Line(start, baseline, letter.StartBaseLine.Y, letter.PointSize));
            }
            else if ((start - line.Pen) / letter.PointSize is > SmallestSpace or < -LongestStepBack
                && letter.Value is [not ' ' and var first, ..])
            {
                if (!RunList.IsMark(first) && line.Runs.Last != ' ')
                    line.Runs.Add(' ', "");
                line.Pen = start;
            }

            // The later glyphs of a cluster have no text of their own, but still take up room.
            foreach (char character in letter.Value)
                line.Runs.Add(character, letter.FontName ?? "");
            line.Pen = Math.Max(line.Pen, Upright(letter.EndBaseLine, letter.TextOrientation).Along);
            line.Right = Math.Max(line.Right, line.Pen);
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

    private sealed record Line(double Left, double Baseline, double Height, double Size)
    {
        public RunList Runs { get; } = new();

        /// <summary>The end of what was drawn last, which may lie left of earlier text.</summary>
        public double Pen { get; set; } = Left;

        public double Right { get; set; } = Left;
    }
}
