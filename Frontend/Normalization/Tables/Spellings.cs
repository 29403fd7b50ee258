namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>The ways in which a table's key can arrive. The runtime cannot normalize text without ICU.</summary>
internal static class Spellings
{
    /// <summary>The key without its joiners, and its NFKD form if that differs.</summary>
    public static string[] Of(string key)
    {
        string composed = key.Replace("\u200D", "", StringComparison.Ordinal);
        if (!composed.Any(character => Decompose(character) is not null))
            return [composed];
        return [composed, string.Concat(composed.Select(character => Decompose(character) ?? character.ToString()))];
    }

    /// <summary>Splits a cell of keys at its spaces. An underscore stands for a space within a key.</summary>
    public static IEnumerable<string> Keys(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(key => key.Replace('_', ' '));

    /// <summary>Adds to each key of several dots the same without its last, which writers often leave out.</summary>
    public static IEnumerable<string> WithOptionalLastDot(this IEnumerable<string> keys) =>
        keys.SelectMany(key => key.EndsWith('.') && key.AsSpan().Count('.') > 1 ? [key, key[..^1]] : new[] { key });

    /// <summary>Adds to each key the same with a capital, as at the start of a sentence. A lone capital is an initial instead.</summary>
    public static IEnumerable<string> WithCapitals(this IEnumerable<string> keys) =>
        keys.SelectMany(key => char.IsLower(key[0]) && key is not [_, '.'] ? [key, char.ToUpperInvariant(key[0]) + key[1..]] : new[] { key });

    /// <summary>A cell of cue words, each also capitalised and, as in a text message, in capitals.</summary>
    public static PrefixTable<bool> CueList(string cell)
    {
        var cues = new PrefixTable<bool>();
        foreach (string cue in Keys(cell).WithOptionalLastDot().WithCapitals().SelectMany(WithAllCapitals).Distinct())
            cues.Add(cue, true);
        return cues;

        static string[] WithAllCapitals(string cue) => cue.Length > 3 ? [cue, cue.ToUpperInvariant()] : [cue];
    }

    private static string? Decompose(char character) => character switch
    {
        'ѓ' => "г\u0301",
        'ќ' => "к\u0301",
        '\u0DDA' => "\u0DD9\u0DCA",
        '\u0DDC' => "\u0DD9\u0DCF",
        '\u0DDD' => "\u0DD9\u0DCF\u0DCA",
        '\u0DDE' => "\u0DD9\u0DDF",
        '\u0E33' => "\u0E4D\u0E32",
        _ => null,
    };
}
