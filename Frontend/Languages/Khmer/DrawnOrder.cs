using System.Text;
using SapiVoices.Frontend.Repairs;
using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>Mends Khmer whose signs come in the order they are drawn, before the letter that they follow in speech.</summary>
internal static class DrawnOrder
{
    /// <summary>A text with several misplaced signs, and one in so many characters, is in drawn order throughout.</summary>
    private const int MostCharactersForSign = 100;

    private const int LongestCluster = 16;
    private const double LeastGainForSlip = 10;
    private const double LeastGainThroughout = -6;

    public static void Mend(Draft draft, SpellingJudge judge)
    {
        string text = draft.Text;
        int misplaced = Enumerable.Range(0, text.Length).Count(at => IsMisplaced(text, at));
        bool isThroughout = misplaced > 1 && misplaced * MostCharactersForSign >= text.Length;
        for (int start = 0, end; misplaced > 0 && start < text.Length; start = end + 1)
        {
            end = EndOfRun(text, start);
            string run = text[start..end];
            if (Best(run, isThroughout ? LeastGainThroughout : LeastGainForSlip, judge) is var best && best != run)
                draft.Replace(start, run.Length, best);
        }

        draft.Commit();
        if (!isThroughout)
            DamageSearch.Mend(draft, judge, Suggest, mended: 0);
    }

    /// <summary>Most signs in drawn order follow some letter and look right, so a run is also judged with all of them moved.</summary>
    private static string Best(string run, double leastGainForAll, SpellingJudge judge)
    {
        var (some, all) = (Move(run, onlyMisplaced: true), Move(run, onlyMisplaced: false));
        double forSome = some == run ? 0 : judge.Gain(run, new Edit(0, run.Length, some)) - LeastGainForSlip;
        double forAll = all == run ? 0 : judge.Gain(run, new Edit(0, run.Length, all)) - leastGainForAll;
        return forAll > Math.Max(0, forSome) ? all : forSome > 0 ? some : run;
    }

    private static bool IsMisplaced(ReadOnlySpan<char> text, int at) => KhmerGlyphOrder.LeadingLength(text[at..]) > 0
        && !(at > 0 && (IsBase(text[at - 1]) || text[at - 1] is Muusikatoan or Triisap));

    private static string Move(string run, bool onlyMisplaced)
    {
        var moved = new StringBuilder(run.Length);
        for (int at = 0; at < run.Length;)
        {
            if ((!onlyMisplaced || IsMisplaced(run, at)) && Reorder(run, at) is { } edit)
            {
                moved.Append(edit.With);
                at = edit.End;
            }
            else
            {
                moved.Append(run[at++]);
            }
        }

        return moved.ToString();
    }

    private static void Suggest(string text, int at, List<Edit> edits)
    {
        if (Reorder(text, at) is { } edit)
            edits.Add(edit);
    }

    /// <summary>Puts the signs that start at an index into the cluster after them; null if there are no such signs.</summary>
    private static Edit? Reorder(ReadOnlySpan<char> text, int start)
    {
        if (KhmerGlyphOrder.LeadingLength(text[start..]) == 0)
            return null;
        text = text[..EndOfRun(text[..Math.Min(text.Length, start + LongestCluster)], start)];
        int letter = start;
        while (letter < start + 3 && KhmerGlyphOrder.LeadingLength(text[letter..]) is > 0 and var length)
            letter += length;
        if (letter == text.Length || !IsConsonant(text[letter]))
            return null;
        int end = KhmerGlyphOrder.EndOfCluster(text, letter);
        var clean = new CleanText();
        KhmerCleaner.Clean(string.Concat(text[letter..end], text[start..letter]), clean);
        return new Edit(start, end - start, clean.ToString());
    }
}
