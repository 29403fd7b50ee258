using System.Text;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Writes Lao in Thai letters. The two blocks are laid out alike, and differ in how a few vowels are spelt.</summary>
internal static class LaoScript
{
    private const int Offset = 0x80;
    private const string ToneMarks = "\u0E48\u0E49\u0E4A\u0E4B";

    public static bool IsLetter(char character) => character is >= '\u0E81' and <= '\u0EDF' && !char.IsDigit(character);

    public static string Respell(ReadOnlySpan<char> run)
    {
        var thai = new StringBuilder(run.Length + 4);
        for (int at = 0; at < run.Length; at++)
        {
            var rest = run[(at + 1)..].TrimStart("\u0EC8\u0EC9\u0ECA\u0ECB");
            bool isClosed = rest is [>= 'ກ' and <= 'ຮ', .. var after] && !StartsWithVowel(after);
            int onset = OnsetStart(thai);
            bool followsE = onset > 0 && thai[onset - 1] == 'เ';
            switch (run[at])
            {
                case 'ຽ' when !followsE:
                    thai.Insert(onset, 'เ').Append("ีย");
                    break;
                case 'ຽ':
                case 'ຍ' when followsE && onset < thai.Length && thai[^1] != 'ห' && run[at - 1] is not ('ິ' or 'ີ')
                    && !StartsWithVowel(rest):
                    thai.Append("ีย");
                    break;
                case 'ັ' when rest is ['ຽ', ..] || (followsE && rest is ['ຍ', ..]):
                    break;
                case 'ັ' when rest is ['ອ', ..] || followsE || (onset > 0 && thai[onset - 1] == 'แ'):
                    thai.Append('็');
                    break;
                case 'ິ' or 'ີ' when followsE:
                    thai.Append(!isClosed ? "อ" : rest[0] == 'ຍ' ? "" : "ิ");
                    break;
                case 'ຶ' when rest is ['ອ', ..]:
                    thai.Append('ื');
                    break;
                case 'ື' when !isClosed && !followsE:
                    thai.Append("ือ");
                    break;
                case 'ົ':
                    thai.Append(rest is ['ວ', ..] ? "ั" : "");
                    break;
                case 'ໍ':
                    thai.Append(rest is ['າ', ..] ? 'ํ' : 'อ');
                    break;
                case >= '\u0EC8' and <= '\u0ECB' when at > 0 && thai.Length > 1 && thai[^1] == 'อ' && run[at - 1] != 'ອ':
                    // The tone mark goes before the letter that stands for a Lao vowel sign.
                    thai.Insert(thai.Length - 1, (char)(run[at] - Offset));
                    break;
                default:
                    thai.Append(Letter(run[at]));
                    break;
            }
        }

        return thai.ToString();
    }

    /// <summary>Whether a vowel or tone mark comes next, so that the consonant before it starts a syllable.</summary>
    private static bool StartsWithVowel(ReadOnlySpan<char> text) => text is [(>= 'ະ' and <= 'ຽ') or (>= '\u0EC8' and <= 'ໍ') or 'ອ', ..];

    private static string Letter(char lao) => lao switch
    {
        'ຊ' => "ซ",
        'ຍ' => "ย",
        'ຼ' => "ล",
        'ໜ' => "หน",
        'ໝ' => "หม",
        _ => IsLetter(lao) && ThaiScript.IsLetter((char)(lao - Offset)) ? ((char)(lao - Offset)).ToString() : "",
    };

    /// <summary>Where the consonants start that the next vowel sign belongs to.</summary>
    private static int OnsetStart(StringBuilder thai)
    {
        int start = thai.Length;
        while (start > 0 && ToneMarks.Contains(thai[start - 1]))
            start--;
        if (start == 0 || !ThaiScript.IsConsonant(thai[start - 1]))
            return start;
        bool isPair = start > 1 && (thai[start - 2], thai[start - 1])
            is ('ห', 'ง' or 'ย' or 'น' or 'ม' or 'ล' or 'ว') or ('ก' or 'ข' or 'ค', 'ว');
        return start - (isPair ? 2 : 1);
    }
}
