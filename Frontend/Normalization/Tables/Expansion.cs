using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Tables;

/// <summary>Where an abbreviation has its meaning.</summary>
internal enum ExpansionKind
{
    /// <summary>Anywhere, and its dot may also end the sentence.</summary>
    Anywhere,

    /// <summary>Anywhere, but more always follows it.</summary>
    Leading,

    /// <summary>Only before a capital letter.</summary>
    BeforeName,

    /// <summary>Only before a digit.</summary>
    BeforeNumber,

    /// <summary>Only between a house's number, which starts its line or has a slash, and another number.</summary>
    InAddress,

    /// <summary>Only with no letter on either side, even where words are not spaced.</summary>
    Apart,

    /// <summary>Only beside a day, a year or another month.</summary>
    Month,

    /// <summary>Only beside a date, a time or another weekday.</summary>
    Weekday,
}

/// <summary>How an abbreviation must stand to one of some words.</summary>
internal enum Relation
{
    Before,
    After,
    Near,

    /// <summary>The next word ends in one of them.</summary>
    Ending,

    /// <summary>The next word takes one of these forms of "one".</summary>
    Gender,
}

internal sealed record Condition(Relation Relation, PrefixTable<bool> Words);

/// <summary>What an abbreviation stands for. If it has conditions, one of them must hold.</summary>
internal sealed record Expansion(ExpansionKind Kind, string Words, Condition[] Conditions)
{
    private const string FileName = "abbreviations.tsv";

    public static PrefixTable<Expansion> Load(DataFolder folder, Patterns patterns)
    {
        var expansions = new PrefixTable<Expansion>();
        foreach (var (kind, row) in SectionedTable.Read<ExpansionKind>(folder, FileName))
        {
            var expansion = new Expansion(kind, row[1], [.. row.Skip(2).Select(ReadCondition)]);
            foreach (string key in Spellings.Keys(row[0]).WithOptionalLastDot().WithCapitals())
                expansions.Add(key, expansion);
        }

        return expansions;

        Condition ReadCondition(string cell)
        {
            if (cell.Split(": ") is not [var name, var words] || !Enum.TryParse(name, ignoreCase: true, out Relation relation))
                throw new VoiceDataException($"{folder.PathOf(FileName)} is damaged: \"{cell}\" is no condition. Install it again.");
            var items = words.Split(' ').Select(item => item is ['@', .. var list] ? patterns[list] : item);
            return new(relation, Spellings.CueList(string.Join(' ', items)));
        }
    }
}
