using SapiVoices.Frontend.Repairs;
using static SapiVoices.Frontend.Languages.Thai.ThaiScript;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Chat repeats a word's last letter, as in ดีมากก. So do ระบบ and ถนน, and words that meet, so the judge decides.</summary>
internal static class DrawnOutLetters
{
    private const double LeastGainAtEnd = 8;
    private const double LeastGainInside = 16;

    public static void Shorten(Draft draft, SpellingJudge judge)
    {
        var text = draft.Text.AsSpan();
        for (int start = 1, end; start < text.Length; start = end)
        {
            end = start + 1;
            while (text.At(end) == text[start] && !IsMark(text.At(end + 1)) && !IsFollowingVowel(text.At(end + 1)))
                end++;
            if (end - start < 2 || !IsConsonant(text[start]) || !IsLetter(text[start - 1]) || IsAbbreviated(text, end))
                continue;
            if (!draft.MayWeighAnother())
                break;
            var edit = new Edit(start, end - start, text[start].ToString());
            var twice = edit with { With = edit.With + edit.With };
            if (edit.Length > 2 && judge.Gain(text, twice) > judge.Gain(text, edit))
                edit = twice;
            if (IsMeant(text, edit, judge))
                draft.Replace(start, edit.Length, edit.With);
        }

        draft.Commit();
    }

    private static bool IsMeant(ReadOnlySpan<char> text, Edit edit, SpellingJudge judge)
    {
        bool endsRun = !IsLetter(text.At(edit.End)) || text[edit.End] == RepetitionSign;
        bool isLong = edit.Length > ThaiCleaner.MostInARow(text[edit.Start]);
        if (!isLong && judge.Gain(text, edit) < (endsRun ? LeastGainAtEnd : LeastGainInside))
            return false;

        // The repetition sign shows that a word of two like letters ends here, as in ยังงงๆ.
        if (!isLong && text.At(edit.End) == RepetitionSign && judge.KnownWordAt(text, edit.End - 1) == (edit.End - 2, edit.End))
            return false;

        // After a vowel, one letter closes the syllable. Letters with no vowel may be initials.
        bool followsVowel = !IsConsonant(text[edit.Start - 1]) && !IsLeadingVowel(text[edit.Start - 1]);
        return (endsRun && followsVowel) || judge.KnownWordAfter(text, edit)?.End == edit.Start + edit.With.Length;
    }

    private static bool IsAbbreviated(ReadOnlySpan<char> text, int end) =>
        text[end..] is ['.', not '.', ..] or ['.'] or [AbbreviationSign, ..];
}
