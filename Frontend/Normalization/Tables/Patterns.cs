using System.Text;
using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>How a language words dates, decimals and the like, with its separators and its lists of cue words.</summary>
internal sealed class Patterns
{
    private const string FileName = "patterns.tsv";

    private readonly Dictionary<string, string> rows = [];
    private readonly string path;

    public Patterns(DataFolder folder)
    {
        path = folder.PathOf(FileName);
        var table = folder.ReadTable(FileName, leastColumns: 2);
        if (PatternKeys.FindFault(table) is { } fault)
            throw new VoiceDataException($"{path} is damaged: {fault}. Install it again.");
        foreach (string[] row in table)
            rows[row[0]] = row[1];
    }

    public string this[string name] => Optional(name) ?? throw Damaged(name);

    /// <summary>
    /// Puts parts into a pattern. {0} is the first part as a cardinal, {0:feminine} the same in a named form,
    /// and {0:*} in whatever form is asked of the whole. Of (a|b), a is the singular.
    /// </summary>
    public static Wording Fill(string pattern, bool singular, params Wording[] parts) => form =>
    {
        var words = new StringBuilder();
        for (int i = 0; i < pattern.Length; i++)
        {
            int close = pattern[i] switch { '{' => pattern.IndexOf('}', i), '(' => pattern.IndexOf(')', i), _ => -1 };
            if (close < 0)
            {
                words.Append(pattern[i]);
                continue;
            }

            words.Append(pattern[i..close] switch
            {
                ['(', .. var choices] => choices.Split('|')[singular ? 0 : ^1],
                ['{', var index] => Part(index)(NumberGrammar.Cardinal),
                ['{', var index, ':', '*'] => Part(index)(form),
                ['{', var index, ':', .. var named] => Part(index)(named),
                _ => throw Unusable(),
            });
            i = close;
        }

        return words.ToString();

        Wording Part(char index) => parts.ElementAtOrDefault(index - '0') ?? throw Unusable();

        VoiceDataException Unusable() => new($"The normalization pattern \"{pattern}\" is damaged. Install the voice again.");
    };

    public string? Optional(string name) => rows.GetValueOrDefault(name);

    public Wording Fill(string name, params Wording[] parts) => Fill(this[name], singular: false, parts);

    /// <summary>One word of a list, counting from 0.</summary>
    public string WordOf(string name, int index) => Spellings.Keys(this[name]).ElementAtOrDefault(index) ?? throw Damaged(name);

    private VoiceDataException Damaged(string name) => new($"{path} is damaged: the row \"{name}\" is missing or too short. Install it again.");
}
