using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Currencies and their hundredths.</summary>
internal static class Money
{
    /// <summary>Finds a currency written before its amount, and moves <paramref name="start"/> past it.</summary>
    public static Unit? CurrencyBefore(Reading reading, ref int start)
    {
        Passage text = reading.Text;
        if (text.IsDigit(start) || text.IsInsideWord(start))
            return null;

        foreach (var (length, unit) in reading.Locale.Units.Matches(text.From(start)))
        {
            if (unit.Kind == UnitKind.Money && text[start] != '.' && (unit.IsSaidFirst || !CharacterClass.IsNativeLetter(text[start])))
            {
                start = text.SkipSpace(start + length);
                return unit;
            }
        }

        return null;
    }

    /// <summary>Whether the number from <paramref name="start"/> to <paramref name="end"/> has a currency on either side.</summary>
    public static bool IsBeside(Reading reading, int start, int end)
    {
        int afterCurrency = 0;
        return (CurrencyBefore(reading, ref afterCurrency) is not null && afterCurrency <= start)
            || Units.Find(reading, end, unit => unit.Kind == UnitKind.Money) is not null;
    }

    public static Amount Sum(Reading reading, Amount amount, Unit currency)
    {
        string pattern = reading.WithoutRepeatedWord(currency.Pattern);
        if (amount.Numeral is not { Decimals.Length: 0 or 2 } numeral || currency.Cents is null)
            return amount.Within(pattern, amount.End) with { HasUnit = true };

        Amount whole = Amount.Of(reading, numeral with { Decimals = "" });
        string cents = numeral.Decimals.TrimStart('0');
        if (cents.Length == 0)
            return whole.Within(pattern, amount.End) with { HasUnit = true };

        Wording major = whole.Within(pattern, amount.End).Words;
        Wording minor = Amount.Of(reading, new Numeral(cents, amount.End)).Within(currency.Cents, amount.End).Words;
        return new(reading.Patterns.Fill(whole.Value == 0 ? "cents-only" : "sum-with-cents", major, minor), amount.End) { HasUnit = true };
    }
}
