using static SapiVoices.Frontend.Languages.Thai.ThaiScript;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Finds the clusters of clean Thai text that spelling alone shows to be inseparable. No word ends inside one.</summary>
internal static class ThaiClusters
{
    /// <summary>The end of the cluster that starts at <paramref name="start"/>.</summary>
    public static int End(ReadOnlySpan<char> text, int start)
    {
        int end = start + 1;
        while (!IsBoundary(text, end))
            end++;
        return end;
    }

    /// <summary>Whether a cluster ends just before <paramref name="index"/>. It looks at a few characters on either side.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> text, int index)
    {
        if (index <= 0 || index >= text.Length)
            return true;
        var (previous, next) = (text[index - 1], text[index]);
        if (previous is ZeroWidthSpace or RepetitionSign)
            return true;
        if (IsMark(next) || IsFollowingVowel(next) || next == AbbreviationSign)
            return false;
        if (!IsConsonant(next))
            return true;
        return !(IsLeadingVowel(previous) || IsSilenced(text, index) || CompletesVowel(text, index) || CompletesOnset(text, index));
    }

    private static bool IsSilenced(ReadOnlySpan<char> text, int index) =>
        text.At(index + 1) == Silencer || (IsVowelMark(text.At(index + 1)) && text.At(index + 2) == Silencer);

    /// <summary>Whether the vowel before this consonant cannot end a syllable without it.</summary>
    private static bool CompletesVowel(ReadOnlySpan<char> text, int index)
    {
        int vowel = IsToneMark(text[index - 1]) ? index - 2 : index - 1;
        bool followsE = text.At(vowel - 2) == 'เ' || (text.At(vowel - 3) == 'เ' && IsOnsetPair(text[vowel - 2], text[vowel - 1]));
        return text.At(vowel) switch
        {
            ShortA or 'ื' => true,
            Shortener => text.At(vowel - 1) != 'ก' || text.At(vowel - 2) is 'เ' or 'แ',
            'ี' => followsE && text[index] == 'ย',
            'ิ' => followsE,
            'อ' => text.At(vowel - 1) == Shortener && text.At(vowel - 2) != 'ก',
            _ => false,
        };
    }

    /// <summary>Whether this is the second of two consonants that one vowel surrounds, as in เปลี่ยน and เพราะ.</summary>
    private static bool CompletesOnset(ReadOnlySpan<char> text, int index) =>
        text.At(index - 2) is 'เ' or 'แ'
        && IsOnsetPair(text[index - 1], text[index])
        && (text.At(index + 1) is 'ิ' or 'ี' or 'ื' or Shortener || text[(index + 1)..].StartsWith("าะ"));

    private static bool IsOnsetPair(char first, char second) => ThaiOnset.PairKind(first, second) is OnsetKind.Cluster or OnsetKind.SilentLeader;
}
