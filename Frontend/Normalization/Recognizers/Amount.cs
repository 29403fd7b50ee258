using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>What has been read of a number so far, with the facts that decide what may follow it.</summary>
/// <param name="Words">Its words.</param>
/// <param name="End">Where it ends in the passage.</param>
internal sealed record Amount(Wording Words, int End)
{
    /// <summary>The number as written, if the amount is one number and nothing more.</summary>
    public Numeral? Numeral { get; init; }

    /// <summary>The whole number that its words end with, which the next word agrees with.</summary>
    public long? Value { get; init; }

    public bool IsSingular { get; init; }

    public bool CouldBeYear { get; init; }

    /// <summary>Whether it is an ordinal, in whatever gender the next word has.</summary>
    public bool IsOrdinal { get; init; }

    public bool IsTime { get; init; }

    public bool HasUnit { get; init; }

    public static Amount Of(Reading reading, Numeral numeral) => new(reading.Numbers.Of(numeral), numeral.End)
    {
        Numeral = numeral,
        Value = numeral.Value,
        IsSingular = numeral.Value is { } value && reading.Locale.Grammar.TakesSingular(value),
        CouldBeYear = numeral.CouldBeYear,
    };

    /// <summary>Puts the amount into a pattern, after which it is no longer a bare number.</summary>
    public Amount Within(string pattern, int end) => new(Patterns.Fill(pattern, IsSingular, Words), end) { IsTime = IsTime, HasUnit = HasUnit };
}
