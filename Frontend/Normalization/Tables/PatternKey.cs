namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>A row that patterns.tsv may hold.</summary>
/// <param name="Name">A final * stands for any one symbol.</param>
/// <param name="FindFault">Says what is wrong with a value; null if nothing is.</param>
internal sealed record PatternKey(string Name, Func<string, string?> FindFault)
{
    public bool IsRequired { get; private init; }

    /// <summary>Words that may refer to so many parts.</summary>
    public static PatternKey Wording(string name, int parts) => new(name, value =>
        RefersOnlyTo(value, parts) ? null : $"has an open bracket, or asks for a part beyond its {parts}");

    /// <summary>One of the choices, or anything if there are none.</summary>
    public static PatternKey Setting(string name, params string[] choices) => new(name, value =>
        choices.Length == 0 || choices.Contains(value) ? null : $"must be one of {string.Join(", ", choices)}");

    /// <summary>Words: so many, or any number if 0.</summary>
    public static PatternKey List(string name, int items = 0) => new(name, value =>
        items == 0 || Spellings.Keys(value).Count() == items ? null : $"must list {items} words");

    public PatternKey Required() => this with { IsRequired = true };

    public bool Matches(string row) => Name.EndsWith('*')
        ? row.Length == Name.Length && row.AsSpan().StartsWith(Name.AsSpan(..^1)) && !char.IsLetterOrDigit(row[^1])
        : row == Name;

    private static bool RefersOnlyTo(ReadOnlySpan<char> wording, int parts)
    {
        while (wording.IndexOfAny('{', '(') is >= 0 and var open)
        {
            wording = wording[open..];
            int close = wording.IndexOf(wording[0] == '{' ? '}' : ')');
            bool isUsable = close > 0 && wording[..close] switch
            {
                ['(', ..] => true,
                [_, _] or [_, _, ':', _, ..] => (uint)(wording[1] - '0') < parts,
                _ => false,
            };
            if (!isUsable)
                return false;
            wording = wording[close..];
        }

        return true;
    }
}
