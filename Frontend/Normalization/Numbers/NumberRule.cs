using System.Text;

namespace SapiVoices.Frontend.Normalization.Numbers;

/// <summary>
/// How to say the numbers from <paramref name="First"/> up to the next rule, in the notation of CLDR's rule-based number format.
/// The number is divided by <paramref name="Divisor"/>: &lt;form&lt; says the quotient,
/// &gt;form&gt; the remainder and =form= the number itself. Of [a|b], a is said if there is a remainder and b if not.
/// </summary>
internal sealed record NumberRule(long First, long Divisor, string Text)
{
    /// <summary>Reads a row of rules for consecutive numbers, or gives null. It starts with the first number, or with "first/divisor".</summary>
    public static IEnumerable<NumberRule>? Parse(string[] row)
    {
        string[] head = row[0].Split('/');
        long divisor = 0;
        if (!long.TryParse(head[0], out long first) || (head.Length > 1 && !long.TryParse(head[1], out divisor)))
            return null;
        return row.Skip(1).Select((text, i) => new NumberRule(first + i, divisor > 0 ? divisor : GreatestPowerOfTen(first + i), text));
    }

    /// <summary>Says a number, calling <paramref name="spell"/> for each part with the form named, or null for the rule's own.</summary>
    public string Apply(long number, Func<long, string?, string> spell)
    {
        if (!Text.AsSpan().ContainsAny("[<>="))
            return Text;

        var (quotient, remainder) = Math.DivRem(number, Divisor);
        var words = new StringBuilder();
        bool skipping = false;
        for (int i = 0; i < Text.Length; i++)
        {
            char mark = Text[i];
            if (mark is '[' or '|' or ']')
            {
                skipping = mark == (remainder == 0 ? '[' : '|');
            }
            else if (skipping)
            {
                continue;
            }
            else if (mark is '<' or '>' or '=' && Text.IndexOf(mark, i + 1) is > 0 and int close)
            {
                long part = mark switch { '<' => quotient, '>' => remainder, _ => number };
                words.Append(spell(part, close > i + 1 ? Text[(i + 1)..close] : null));
                i = close;
            }
            else
            {
                words.Append(mark);
            }
        }

        return words.ToString();
    }

    private static long GreatestPowerOfTen(long number) => number < 10 ? 1 : 10 * GreatestPowerOfTen(number / 10);
}
