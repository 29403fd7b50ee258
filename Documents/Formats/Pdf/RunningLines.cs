using System.Text.RegularExpressions;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Pdf;

/// <summary>
/// Finds headers, footers and page numbers: lines at a page's edge that nearby pages repeat, with numbers that keep step.
/// </summary>
internal static partial class RunningLines
{
    private const int EdgeLines = 3;
    private const int NearbyPages = 4;
    private const int LongestLine = 200;
    private const double HeadingSize = 1.05;

    // As shares of the page's height.
    private const double Margin = 0.2;
    private const double Drift = 0.015;

    /// <summary>Recognition does not read a line the same way every time.</summary>
    private const double LeastLikeness = 0.8;

    /// <summary>Keeps a header or footer only where it first occurs, and a page number nowhere.</summary>
    /// <returns>The lines taken from each page.</returns>
    public static PrintedLine[][] Remove(IReadOnlyList<List<PrintedLine>> pages)
    {
        var gone = new PrintedLine[pages.Count][];
        var inner = pages.SelectMany(page => Downwards(page).Skip(EdgeLines).SkipLast(EdgeLines)).Select(WordsOf).ToHashSet();
        var edges = pages.Select(page => Edges(page, inner)).ToList();
        for (int page = 0; page < pages.Count; page++)
        {
            // From the edge inwards, so that nothing goes from behind a line that stays.
            gone[page] = edges[page].SelectMany(side => side.TakeWhile(edge => IsRunning(edge, page, edges)))
                .Where(edge => edge.Words.Length == 0 || Matches(edge, page, edges).Any(other => other < page))
                .Select(edge => edge.Line)
                .ToArray();
            pages[page].RemoveAll(gone[page].Contains);
        }

        return gone;
    }

    private static bool IsRunning(Edge edge, int page, List<Edge[][]> edges) =>
        Matches(edge, page, edges).Count() >= (edge.Words.Length == 0 || edges.Count == 2 ? 1 : 2);

    private static IEnumerable<int> Matches(Edge edge, int page, List<Edge[][]> edges) =>
        Enumerable.Range(page - NearbyPages, 2 * NearbyPages + 1).Where(other =>
            other >= 0 && other < edges.Count && other != page
            && edges[other][edge.Side].Any(candidate => Repeats(edge, candidate, other - page)));

    private static bool Repeats(Edge edge, Edge other, int pagesOn)
    {
        if (Math.Abs(edge.Line.Top - other.Line.Top ?? 0) > Drift || edge.Numbers.Length != other.Numbers.Length)
            return false;
        // A sheet may hold two numbered pages or columns.
        bool keepsStep = edge.Numbers.Zip(other.Numbers, (number, later) => later - number)
            .All(step => step == 0 || ((step == pagesOn || step == 2 * pagesOn) && !edge.MayBeHeading));
        return keepsStep && (edge.Words == other.Words
            || ((edge.Line.Top is null || other.Line.Top is null) && AreAlike(edge.Words, other.Words)));
    }

    private static bool AreAlike(string first, string second)
    {
        var pairs = first.Zip(first.Skip(1)).ToHashSet();
        return second.Zip(second.Skip(1)).Count(pairs.Contains) > LeastLikeness * Math.Max(first.Length, second.Length);
    }

    /// <param name="lines">Those of a page.</param>
    /// <param name="inner">The words of the lines that lie inside any page.</param>
    private static Edge[][] Edges(List<PrintedLine> lines, HashSet<string> inner)
    {
        double usualSize = lines.Select(line => line.Size).Order().ElementAtOrDefault((lines.Count - 1) / 2);
        var downwards = Downwards(lines);
        return [Side(0, downwards.Take(EdgeLines)), Side(1, downwards.TakeLast(EdgeLines).Reverse())];

        Edge[] Side(int side, IEnumerable<PrintedLine> outermost) => [.. outermost.TakeWhile(MayRun).Select(line => EdgeOf(line, side))];

        // A small book may be printed in the corner of a large sheet, so the margin counts only on a page that is nearly empty.
        bool MayRun(PrintedLine line) => line.Text.Length <= LongestLine
            && (lines.Count > 2 * EdgeLines || line.Top is not (> Margin and < 1 - Margin) || WordsOf(line).Length == 0);

        Edge EdgeOf(PrintedLine line, int side)
        {
            string words = RomanPageNumber().IsMatch(line.Text) ? "" : WordsOf(line);
            bool mayBeHeading = words.Length > 0 && (line.Size > HeadingSize * usualSize || inner.Contains(words));
            return new Edge(line, side, words, [.. Digits().Matches(line.Text).Select(ValueOf)], mayBeHeading);
        }
    }

    private static List<PrintedLine> Downwards(List<PrintedLine> lines) => [.. lines.OrderBy(line => line.Top ?? 0)];

    private static string WordsOf(PrintedLine line) => string.Concat(line.Text.Where(char.IsLetter));

    private static int ValueOf(Match digits) => digits.Value.Aggregate(0, (value, digit) => 10 * value + (int)char.GetNumericValue(digit));

    [GeneratedRegex(@"\d{1,9}")]
    private static partial Regex Digits();

    [GeneratedRegex(@"^\W*(?=[ivxl])(xl|l?x{0,3})(ix|iv|v?i{0,3})\W*$")]
    private static partial Regex RomanPageNumber();

    /// <summary>A heading such as "Article 5" can count up with the pages by chance.</summary>
    private sealed record Edge(PrintedLine Line, int Side, string Words, int[] Numbers, bool MayBeHeading);
}
