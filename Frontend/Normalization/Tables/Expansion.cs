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
}

/// <summary>What an abbreviation stands for.</summary>
internal sealed record Expansion(ExpansionKind Kind, string Words)
{
    public static PrefixTable<Expansion> Load(DataFolder folder)
    {
        var expansions = new PrefixTable<Expansion>();
        foreach (var (kind, row) in SectionedTable.Read<ExpansionKind>(folder, "abbreviations.tsv"))
        {
            foreach (string key in Spellings.Keys(row[0]).WithOptionalLastDot().WithCapitals())
                expansions.Add(key, new Expansion(kind, row[1]));
        }

        return expansions;
    }
}
