using System.Globalization;
using System.Text;

namespace SapiVoices.SapiEngine.Speaking;

/// <summary>
/// SAPI's phone IDs. Our languages use its Universal Phone Set, whose IDs are IPA code points;
/// text marked as English arrives in its American set, whose IDs are small numbers.
/// </summary>
internal static class SapiPhones
{
    private const int UniversalSilence = 4;
    private const int PrimaryStress = 8;

    /// <summary>By ID. The first ten are marks: 1 ends a syllable, 2 to 7 end a word, 8 and 9 follow a stressed vowel.</summary>
    private static readonly string[] American =
    [
        "", ".", "|", "|", "|", "|", "|", "|", "", "",
        "ɑ", "æ", "ʌ", "ɔ", "aʊ", "ə", "aɪ", "b", "tʃ", "d", "ð", "ɛ", "ɝ", "eɪ", "f", "ɡ", "h", "ɪ", "i", "dʒ",
        "k", "l", "m", "n", "ŋ", "oʊ", "ɔɪ", "p", "ɹ", "s", "ʃ", "t", "θ", "ʊ", "u", "v", "w", "j", "z", "ʒ",
    ];

    /// <summary>The IPA for a host's phone IDs, or null if there are none.</summary>
    public static string? ToIpa(string ids)
    {
        if (ids.Length == 0)
            return null;
        return ids.AsSpan().ContainsAnyExceptInRange('\0', (char)(American.Length - 1)) ? FromUniversal(ids) : FromAmerican(ids);
    }

    /// <summary>The ID of a phone's main letter, without its modifiers.</summary>
    public static int IdOf(string? phone)
    {
        foreach (char letter in phone ?? "")
        {
            if (char.IsLetter(letter) && char.GetUnicodeCategory(letter) != UnicodeCategory.ModifierLetter)
                return letter;
        }

        return UniversalSilence;
    }

    /// <summary>IDs below the space are word and sentence boundaries.</summary>
    private static string FromUniversal(string ids) => string.Concat(ids.Select(id => id < ' ' ? '|' : id));

    private static string FromAmerican(string ids)
    {
        var ipa = new StringBuilder();
        int syllableStart = 0;
        foreach (char id in ids)
        {
            if (id == PrimaryStress)
                ipa.Insert(syllableStart, "ˈ ");
            ipa.Append(American[id]).Append(' ');
            if (id < PrimaryStress)
                syllableStart = ipa.Length;
        }

        return ipa.ToString();
    }
}
