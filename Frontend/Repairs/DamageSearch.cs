using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Repairs;

/// <summary>
/// Mends damage of the kind that a machine does throughout a text. Alone, an edit must be clear.
/// Where the likely edits add up to enough, the text is taken to be damaged, and slight evidence will do.
/// </summary>
internal static class DamageSearch
{
    private const double ClearBits = 24;
    private const double LikelyBits = 12;
    private const double SlightBits = 4;

    /// <summary>What an edit must save by its nearest letters to be weighed at all, or may lose by them in damaged text.</summary>
    private const double LetterBits = 3;

    /// <summary>Damaged text has the evidence of a clear edit in so many characters.</summary>
    private const int CharactersForClearEdit = 150;

    private const int MostPasses = 4;

    /// <summary>Adds the edits that would undo damage starting at an index.</summary>
    public delegate void Suggest(string text, int at, List<Edit> edits);

    /// <param name="draft">The text.</param>
    /// <param name="judge">Weighs the edits.</param>
    /// <param name="suggest">Proposes them.</param>
    /// <param name="mended">How many faults that left no doubt have been mended already.</param>
    public static void Mend(Draft draft, SpellingJudge judge, Suggest suggest, int mended)
    {
        var found = Find(draft.Text, judge, suggest, LetterBits, LikelyBits);
        double evidence = mended + found.Sum(each => Math.Min(1, each.Gain / ClearBits));
        if (evidence < Math.Max(1, (double)draft.Text.Length / CharactersForClearEdit))
        {
            Apply(found.FindAll(each => each.Gain >= ClearBits), draft);
            return;
        }

        Apply(found, draft);
        for (int pass = 1; pass < MostPasses && (pass == 1 || found.Count > 0); pass++)
        {
            found = Find(draft.Text, judge, suggest, -LetterBits, SlightBits);
            Apply(found, draft);
        }
    }

    private static void Apply(List<(Edit Edit, double Gain)> found, Draft draft)
    {
        foreach (var (edit, _) in found)
            draft.Replace(edit.Start, edit.Length, edit.With);
        draft.Commit();
    }

    private static List<(Edit Edit, double Gain)> Find(
        string text, SpellingJudge judge, Suggest suggest, double leastLetterGain, double leastGain)
    {
        var edits = new List<Edit>();
        var found = new List<(Edit Edit, double Gain)>();
        for (int at = 0; at < text.Length; at++)
        {
            edits.Clear();
            suggest(text, at, edits);
            foreach (var edit in edits)
            {
                if (judge.LetterGain(text, edit) < leastLetterGain || (judge.Gain(text, edit) is var gain && gain < leastGain))
                    continue;

                // Edits this close may be two cures for one fault, so the weaker waits for the next pass.
                if (found is not [.., var last] || last.Edit.End < edit.Start)
                    found.Add((edit, gain));
                else if (gain > last.Gain)
                    found[^1] = (edit, gain);
            }
        }

        return found;
    }
}
