using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Normalization.Tables;

internal enum UnitKind
{
    /// <summary>A word such as "million", which may stand between an amount and its unit.</summary>
    Scale,

    /// <summary>A scale only after a currency sign, as the m of $5m.</summary>
    MoneyScale,
    Measure,
    Money,

    /// <summary>Follows a measure, as /s.</summary>
    Rate,

    /// <summary>A unit of time so short that only its neighbours show its sense, as the m of 5m ago.</summary>
    Elapsed,

    /// <summary>Follows a year.</summary>
    Year,

    /// <summary>Follows a time of day, and shows that 9.30 is one.</summary>
    Time,

    /// <summary>Follows a time of day or a bare hour, as p.m.</summary>
    Hour,

    /// <summary>Joined to a whole number, as the th of 5th.</summary>
    Suffix,

    /// <summary>Joined to a multiple of ten, as the s of 1990s.</summary>
    Decade,

    /// <summary>A case ending, which comes after all else.</summary>
    Ending,
}

/// <summary>Something written beside a number and said with it.</summary>
/// <param name="Kind">Where it may stand.</param>
/// <param name="Pattern">The words, with {0} for the number.</param>
/// <param name="Cents">The pattern for a currency's hundredths.</param>
internal sealed record Unit(UnitKind Kind, string Pattern, string? Cents)
{
    public bool IsSaidFirst => !Pattern.StartsWith('{');

    /// <summary>Whether a key is the unit's full name rather than a symbol for it.</summary>
    public bool IsSpelledOutBy(string key) => Pattern.Replace(" ", "", StringComparison.Ordinal) == "{0}" + key;

    public static PrefixTable<Unit> Load(DataFolder folder)
    {
        var units = new PrefixTable<Unit>();
        foreach (var (kind, row) in SectionedTable.Read<UnitKind>(folder, "units.tsv"))
        {
            var unit = new Unit(kind, row[1], row.ElementAtOrDefault(2));
            foreach (string key in Spellings.Keys(row[0]).WithOptionalLastDot())
                units.Add(key, unit);
        }

        return units;
    }
}
