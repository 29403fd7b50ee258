using SapiVoices.Frontend.Repairs;
using static SapiVoices.Frontend.Languages.Thai.ThaiScript;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Mends Thai copied from a PDF, whose marks have no width: they gain a space, or slip behind the next letter.</summary>
internal static class ThaiDamage
{
    /// <summary>Word draws ำ as a ring and า, and the ring comes out as a space. So a space there speaks for ำ.</summary>
    private const double BitsForLostRing = 12;

    public static void Mend(Draft draft, SpellingJudge judge)
    {
        if (JoinSpelledSaraAm(draft))
            return;
        RestoreGlyphs(draft);
        var inDoubt = new List<int>();
        int closed = CloseSpaces(draft, inDoubt);
        JoinRings(draft, judge, inDoubt, spacesOtherMarks: closed > inDoubt.Count);

        // A font that gives ำ for า does so every time.
        bool lacksLongA = draft.Text.AsSpan().Count('ำ') > draft.Text.AsSpan().Count('า');
        DamageSearch.Mend(draft, judge, (text, at, edits) => Suggest(text, at, lacksLongA, judge, edits), closed);
    }

    /// <summary>NVDA spells a letter and its ำ with a space after each part, the ring too. The other spaces are meant.</summary>
    private static bool JoinSpelledSaraAm(Draft draft)
    {
        var text = draft.Text.AsSpan();
        int ring = text is [_, ' ', _, ' ', Nikhahit, ..] ? 4 : text is [_, ' ', Nikhahit, ..] ? 2 : 0;
        if (text[ring..] is not [Nikhahit, ' ', 'า', .. var rest] || rest.ContainsAnyInRange('ก', '๛'))
            return false;
        draft.Replace(ring, 3, "ำ");
        draft.Commit();
        return true;
    }

    private static void RestoreGlyphs(Draft draft)
    {
        for (int at = 0; at < draft.Text.Length; at++)
        {
            if (ThaiCleaner.IsGlyphVariant(draft.Text[at]))
                draft.Replace(at, 1, ThaiCleaner.PlainForm(draft.Text[at]).ToString());
        }

        draft.Commit();
    }

    /// <summary>Drops each space that no spelling allows, and notes where in the new text a า may have lost its ring.</summary>
    private static int CloseSpaces(Draft draft, List<int> inDoubt)
    {
        var text = draft.Text.AsSpan();
        int closed = 0;
        for (int at = 1; at < text.Length - 1; at++)
        {
            if (text[at] != ' ' || !CannotPart(text, at))
                continue;
            draft.Replace(at, 1, "");
            closed++;
            int vowel = IsToneMark(text[at + 1]) ? at + 2 : at + 1;
            if (text.At(vowel) == 'า')
                inDoubt.Add(vowel - closed);
        }

        draft.Commit();
        return closed;
    }

    private static bool CannotPart(ReadOnlySpan<char> text, int space)
    {
        var (before, after) = (text[space - 1], text[space + 1]);
        if (IsMark(after) || IsFollowingVowel(after))
            return IsConsonant(before) || IsMark(before);

        // A vowel that is only being named stands alone.
        bool needsMore = IsLeadingVowel(before) || before is ShortA or 'ื' || (before == Shortener && text.At(space - 2) != 'ก');
        return needsMore && IsConsonant(after) && IsLetter(text.At(space - 2)) && text[space - 2] != 'ะ';
    }

    private static void JoinRings(Draft draft, SpellingJudge judge, List<int> inDoubt, bool spacesOtherMarks)
    {
        string text = draft.Text;
        for (int at = 0; at < text.Length; at++)
        {
            if (text.AsSpan(at) is [Nikhahit, 'า' or 'ำ', ..])
                draft.Replace(at, 2, "ำ");
            else if (text.AsSpan(at) is [Nikhahit, var tone, 'า' or 'ำ', ..] && IsToneMark(tone))
                draft.Replace(at, 3, $"{tone}ำ");
            else if (inDoubt.BinarySearch(at) >= 0 && judge.Gain(text, new Edit(at, 1, "ำ")) + Evidence(at) > 0)
                draft.Replace(at, 1, "ำ");
        }

        draft.Commit();

        double Evidence(int vowel) => spacesOtherMarks && IsToneMark(text[vowel - 1]) ? 0 : BitsForLostRing;
    }

    private static void Suggest(string whole, int at, bool lacksLongA, SpellingJudge judge, List<Edit> edits)
    {
        var text = whole.AsSpan();
        var (before, letter) = (text.At(at - 1), text[at]);
        if (letter == 'า' || (letter == 'ำ' && lacksLongA))
            edits.Add(new Edit(at, 1, letter == 'า' ? "ำ" : "า"));
        else if (letter == ' ' && IsMark(before) && IsLetter(text.At(at + 1)) && SplitsWord(text, at, judge))
            edits.Add(new Edit(at, 1, ""));
        if (IsMark(letter) || !IsLetter(letter) || !(IsConsonant(before) || IsVowelMark(before)))
            return;

        // The first marks on this letter may be those of the one before.
        for (int end = at + 1; end <= at + 2 && IsMark(text.At(end)); end++)
            edits.Add(new Edit(at, end + 1 - at, $"{text[(at + 1)..(end + 1)]}{letter}"));
    }

    /// <summary>Two good words keep their space, even if they would make a third. So do names that end in a silent letter.</summary>
    private static bool SplitsWord(ReadOnlySpan<char> text, int space, SpellingJudge judge) =>
        text[space - 1] != Silencer && (judge.KnownWordAt(text, space - 1) is null || judge.KnownWordAt(text, space + 1) is null)
        && judge.KnownWordAfter(text, new Edit(space, 1, ""))?.Start < space;
}
