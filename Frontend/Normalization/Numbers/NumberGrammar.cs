using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Numbers;

/// <summary>A language's whole numbers in words, in each of its named forms. docs/numbers.md gives the file's format.</summary>
internal sealed class NumberGrammar
{
    public const string Cardinal = "cardinal";

    /// <summary>Greater numbers are read digit by digit.</summary>
    public const long Greatest = 1_000_000_000_000_000;

    private const string FileName = "numbers.tsv";
    private const int DeepestNesting = 40;

    private readonly Dictionary<string, Form> forms = [];
    private readonly string path;

    public NumberGrammar(DataFolder folder)
    {
        path = folder.PathOf(FileName);
        Form? form = null;
        foreach (string[] row in folder.ReadTable(FileName))
        {
            if (row[0].StartsWith('%'))
                forms[row[0][1..]] = form = new Form(row.ElementAtOrDefault(1));
            else if (form?.Source is not null && row.Length == 2)
                form.Endings.Add((row[0].TrimStart('-'), row[1].TrimStart('-'), IsWhole: !row[0].StartsWith('-')));
            else if (form is not null && row.Length > 1 && NumberRule.Parse(row) is { } rules)
                form.Rules.AddRange(rules);
            else
                throw Damaged($"the row that starts with \"{row[0]}\" is not a rule");
        }
    }

    public bool Has(string form) => forms.ContainsKey(form);

    /// <summary>Whether what the number counts is in the singular.</summary>
    public bool TakesSingular(long number) => Has("count") && Spell(number, "count") == "singular";

    public string Spell(long number, string form) => Spell(number, form, 0);

    private string Spell(long number, string name, int depth)
    {
        if (depth > DeepestNesting || !forms.TryGetValue(name, out Form? form))
            throw Damaged($"the form \"{name}\" is missing or refers to itself");
        if (form.Source is not null)
            return form.ChangeEnding(Spell(number, form.Source, depth + 1).TrimEnd());

        NumberRule rule = form.Rules.FindLast(rule => rule.First <= number) ?? throw Damaged($"the form \"{name}\" lacks a rule");
        return rule.Apply(number, (part, other) => Spell(part, other ?? name, depth + 1));
    }

    private VoiceDataException Damaged(string cause) => new($"{path} is damaged: {cause}. Install it again.");

    /// <summary>Either rules in rising order, or changes to the ending of the <paramref name="Source"/> form.</summary>
    private sealed record Form(string? Source)
    {
        public List<NumberRule> Rules { get; } = [];

        public List<(string Old, string New, bool IsWhole)> Endings { get; } = [];

        public string ChangeEnding(string words)
        {
            foreach (var (old, replacement, isWhole) in Endings)
            {
                if (isWhole ? words == old : words.EndsWith(old, StringComparison.Ordinal))
                    return words[..^old.Length] + replacement;
            }

            return words;
        }
    }
}
