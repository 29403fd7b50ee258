using System.Text;
using SapiVoices.Frontend.Normalization.Recognizers;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Normalization;

/// <summary>
/// The text around a token, with ASCII digits, plain spaces and dashes, and no invisible characters.
/// The token starts at index 0, what precedes it has negative indexes, and anything out of reach is '\0'.
/// </summary>
internal sealed class Passage
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const int ReachBehind = 48;
    private const int ReachAhead = 200;
    private const int MostSpacesAhead = 8;
    private const string VulgarFractions = "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private const string VulgarFractionDigits = "141234132315253545165618385878";

    private readonly string text;
    private readonly int origin;
    private readonly List<byte> sourceEnds = new(64);
    private int? clauseStart;
    private int? clauseEnd;

    public Passage(ReadOnlySpan<char> source, int start)
    {
        var folded = new StringBuilder(128);
        foreach (char character in source[Math.Max(0, start - ReachBehind)..start])
        {
            if (!CharacterClass.IsInvisible(character))
                folded.Append(CharacterClass.Fold(character));
        }

        // A zero-width space still parts two numbers.
        if (start > 0 && source[start - 1] == '\u200B' && char.IsDigit(source[start]) && folded.Length > 0 && char.IsDigit(folded[^1]))
            folded.Append(' ');

        origin = folded.Length;
        ReadOnlySpan<char> ahead = source.Slice(start, Math.Min(ReachAhead, source.Length - start));
        for (int i = 0, spaces = 0; i < ahead.Length && spaces < MostSpacesAhead; i++)
        {
            if (ahead[i] is >= ' ' and <= '~')
                folded.Append(ahead[i]);
            else
                AppendFolded(ahead, i, folded);
            while (sourceEnds.Count < folded.Length - origin)
                sourceEnds.Add((byte)(i + 1));
            spaces += char.IsWhiteSpace(ahead[i]) ? 1 : 0;
        }

        text = folded.ToString();
    }

    public char this[int index] => (uint)(origin + index) < (uint)text.Length ? text[origin + index] : '\0';

    /// <summary>Where the token's sentence or line starts, or the passage if that is later.</summary>
    public int ClauseStart => clauseStart ??= -Enumerable.Range(0, ReachAhead).First(back => EndsClause(-back - 1));

    public int ClauseEnd => clauseEnd ??= Enumerable.Range(1, ReachAhead).First(at => at == ReachBehind || EndsClause(at));

    public ReadOnlySpan<char> Clause => From(ClauseStart)[..(ClauseEnd - ClauseStart)];

    /// <summary>How many characters of the caller's text the first <paramref name="length"/> stand for.</summary>
    public int SourceLength(int length) => sourceEnds[length - 1];

    public ReadOnlySpan<char> From(int start) => origin + start < 0 ? [] : text.AsSpan(Math.Min(origin + start, text.Length));

    public string Between(int start, int end) => text[(origin + start)..(origin + end)];

    public bool IsDigit(int index) => char.IsAsciiDigit(this[index]);

    /// <summary>The end of the run of matching characters that starts at <paramref name="start"/>.</summary>
    public int Skip(int start, Func<char, bool> matches)
    {
        while (this[start] != '\0' && matches(this[start]))
            start++;
        return start;
    }

    /// <summary>The start of the run of matching characters that ends at <paramref name="end"/>.</summary>
    public int SkipBack(int end, Func<char, bool> matches)
    {
        while (this[end - 1] != '\0' && matches(this[end - 1]))
            end--;
        return end;
    }

    public int SkipSpaceBack(int end) => this[end - 1] == ' ' ? end - 1 : end;

    public int SkipDigits(int start) => Skip(start, char.IsAsciiDigit);

    public int SkipSpace(int start) => this[start] == ' ' ? start + 1 : start;

    /// <summary>The end of the run of letters and marks, in one script, that starts at <paramref name="start"/>.</summary>
    public int SkipWord(int start)
    {
        int end = CharacterClass.IsWordPart(this[start]) ? start + 1 : start;
        while (end > start && IsInsideWord(end))
            end++;
        return end;
    }

    /// <summary>Whether a word goes on across the gap before <paramref name="index"/>.</summary>
    public bool IsInsideWord(int index) => CharacterClass.Join(this[index - 1], this[index]);

    /// <summary>The runs of digits from <paramref name="start"/> on that single characters of <paramref name="separators"/> link.</summary>
    public List<string> DigitGroups(int start, string separators, out int end)
    {
        var groups = new List<string>();
        end = start;
        while (IsDigit(start))
        {
            end = SkipDigits(start);
            groups.Add(Between(start, end));
            start = separators.Contains(this[end]) ? end + 1 : end;
        }

        return groups;
    }

    /// <summary>A colon carries a clause on to the next line. The dot of a short word is more likely an abbreviation's.</summary>
    private bool EndsClause(int index) => this[index] switch
    {
        '\0' or '\f' or '។' => true,
        '\n' => this[this[index - 1] == '\r' ? index - 2 : index - 1] != ':',
        '.' or '?' or '!' => this[index + 1] == ' ' && char.IsUpper(this[index + 2]) && index - SkipBack(index, char.IsLetterOrDigit) > 3,
        _ => false,
    };

    private static void AppendFolded(ReadOnlySpan<char> source, int index, StringBuilder folded)
    {
        char character = source[index];
        if (CharacterClass.IsWordPart(character) && !CharacterClass.IsInvisible(character))
        {
            folded.Append(CharacterClass.Fold(character));
            return;
        }

        char previous = index > 0 ? source[index - 1] : '\0';
        char next = index + 1 < source.Length ? source[index + 1] : '\0';
        if (VulgarFractions.IndexOf(character) is >= 0 and int fraction)
        {
            folded.Append(char.IsDigit(previous) ? " " : "");
            folded.Append(VulgarFractionDigits[2 * fraction]).Append('/').Append(VulgarFractionDigits[(2 * fraction) + 1]);
        }
        else if (character == '\u2044')
        {
            // NFKC turns 1½ into 11⁄2.
            bool wasMixed = index > 1 && char.IsAsciiDigit(source[index - 2]) && char.IsAsciiDigit(previous) && previous < next
                && (index + 2 >= source.Length || !char.IsDigit(source[index + 2]));
            folded.Insert(folded.Length - (wasMixed ? 1 : 0), wasMixed ? " " : "").Append('/');
        }
        else if (index > 0 && Superscripts.IndexOf(character) is >= 0 and int exponent)
        {
            bool followsVariable = char.IsAsciiLetter(previous) && !char.IsLetter(source.OrSpace(index - 2));
            folded.Append(char.IsDigit(previous) || followsVariable ? "^" : "").Append((char)('0' + exponent));
        }
        else if (character == '⁻' && char.IsDigit(previous))
        {
            folded.Append("^-");
        }
        else if (character is '℃' or '℉')
        {
            folded.Append(character == '℃' ? "°C" : "°F");
        }
        else if (character is >= 'Ⅰ' and <= 'Ⅻ')
        {
            folded.Append(RomanNumeral.Write(character - 'Ⅰ' + 1));
        }
        else if (character == '\u200B' && char.IsDigit(previous) && char.IsDigit(next))
        {
            folded.Append(' ');
        }
        else if (!CharacterClass.IsInvisible(character))
        {
            folded.Append(CharacterClass.Fold(character));
        }
    }
}
