using SapiVoices.Frontend.Repairs;
using SapiVoices.Frontend.Tokens;
using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>The vowel sign ៈ looks like a colon, and each is typed for the other.</summary>
internal static class KhmerColons
{
    /// <summary>A real colon is seldom run into the next word, so before a letter the sign is likelier even at some cost.</summary>
    private const double LeastGainBeforeLetter = -3;

    private const double LeastGainAtEnd = 0;
    private const double LeastGainAsColon = 12;
    private const double LeastGainOverKnownWord = 20;

    public static void Mend(Draft draft, SpellingJudge judge)
    {
        var text = draft.Text.AsSpan();
        for (int at = 1; at < text.Length; at++)
        {
            if (text[at] is not (':' or '៖' or Yuukaleapintu) || (CanCarrySign(text[at - 1]) && !draft.MayWeighAnother()))
                continue;
            if (text[at] != Yuukaleapintu && IsSign(text, at, judge))
                draft.Replace(at, 1, $"{Yuukaleapintu}");
            else if (text[at] == Yuukaleapintu && IsColon(text, at, judge))
                draft.Replace(at, 1, IsBase(text[at - 1]) || IsMark(text[at - 1]) ? "៖" : ":");
        }

        draft.Commit();
    }

    /// <summary>The sign is written only on a consonant without a vowel.</summary>
    private static bool CanCarrySign(char character) => IsConsonant(character) || character is Robat or Triisap or Muusikatoan;

    private static bool IsSign(ReadOnlySpan<char> text, int at, SpellingJudge judge)
    {
        if (!CanCarrySign(text[at - 1]))
            return false;
        var sign = new Edit(at, 1, $"{Yuukaleapintu}");
        bool runsOn = IsBase(text.OrSpace(at + 1));
        return (runsOn || text[at] == ':') && judge.KnownWordAfter(text, sign)?.Start < at - 1
            && judge.Gain(text, sign) >= (runsOn ? LeastGainBeforeLetter : LeastGainAtEnd);
    }

    private static bool IsColon(ReadOnlySpan<char> text, int at, SpellingJudge judge)
    {
        if (text[at - 1] is >= '\u200B' and <= '\u200D')
            return false;
        if (!CanCarrySign(text[at - 1]))
            return true;
        double leastGain = judge.KnownWordAt(text, at) is null ? LeastGainAsColon : LeastGainOverKnownWord;
        return judge.KnownWordAt(text[..at], at - 1) is not null && judge.Gain(text, new Edit(at, 1, ":")) >= leastGain;
    }
}
