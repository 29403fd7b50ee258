using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Runs;

/// <summary>As much of a run as is repaired at once: whole sentences, where there are any.</summary>
/// <param name="Run">The run.</param>
/// <param name="Start">Where in it the block starts.</param>
/// <param name="Draft">Its text.</param>
internal sealed record Block(Run Run, int Start, Draft Draft)
{
    private const int Shortest = 512;
    private const int Longest = 2 * Shortest;

    /// <summary>Divides a run from an offset on. Only the text decides where, so bookmarks and styles make no difference.</summary>
    public static IEnumerable<Block> Of(Run run, int start)
    {
        do
        {
            string text = run.Read(start, Math.Min(Longest, run.Length - start));
            if (start + text.Length < run.Length)
                text = text[..FindCut(text)];
            yield return new Block(run, start, new Draft(text));
            start += text.Length;
        }
        while (start < run.Length);
    }

    public override string ToString() => Draft.Text;

    private static int FindCut(ReadOnlySpan<char> text)
    {
        var (best, bestRank) = (text.Length, 0);
        for (int at = Shortest; at < text.Length; at++)
        {
            if (!char.IsLetterOrDigit(text[at]))
                continue;
            if (text[at - 1] is '\n' or '\r' || (text[at - 1] == ' ' && Characters.MayEndSentence(text[at - 2])))
                return at;
            int rank = text[at - 1] == ' ' ? 2 : 1;
            if (rank >= bestRank)
                (best, bestRank) = (at, rank);
        }

        return best;
    }
}
