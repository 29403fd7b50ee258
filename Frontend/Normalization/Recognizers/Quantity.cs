using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>An amount with its sign, scale and unit or currency: -5 °C, $1.5 million, 70-90%.</summary>
internal static class Quantity
{
    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        bool followsOperand = char.IsNumber(text[-1]) || CharacterClass.IsWordPart(text[-1]) || text[-1] is '%' or ')' or '-' or '+';
        string? sign = followsOperand ? null : SignAt(reading, 0);
        int start = sign is null ? 0 : 1;
        Unit? currency = Money.CurrencyBefore(reading, ref start);
        if (currency is not null && sign is null && (sign = SignAt(reading, start)) is not null)
            start++;
        if (Expression.Parse(reading, start) is not { } amount)
            return 0;

        amount = Counted.Attach(reading, amount, unit => unit.Kind == UnitKind.Scale || (unit.Kind == UnitKind.MoneyScale && currency is not null));
        if (currency is null && Counted.Find(reading, amount.End, unit => unit.Kind is UnitKind.Money or UnitKind.Measure) is ({ Kind: UnitKind.Money } after, int end))
            (currency, amount) = (after, amount with { End = end });

        if (currency is not null)
        {
            amount = Money.Sum(reading, amount, currency);
        }
        else if (amount.Numeral is { } numeral && HasIdleDecimals(reading, numeral))
        {
            amount = Amount.Of(reading, numeral with { Decimals = "" });
            sign = amount.Value == 0 ? null : sign;
        }

        if (sign is not null)
            amount = amount with { Words = Patterns.Fill(sign, singular: false, amount.Words), CouldBeYear = false };
        return Counted.Say(reading, amount);
    }

    private static string? SignAt(Reading reading, int index) => reading.Text[index] switch
    {
        '-' => reading.Patterns["negative"],
        '+' => reading.Patterns["positive"],
        '±' => reading.Patterns["plus-or-minus"],
        _ => null,
    };

    /// <summary>A language may read a lone 5.0, as in a table's cell, by its value. In running text it may be a version or a magnitude.</summary>
    private static bool HasIdleDecimals(Reading reading, Numeral numeral) =>
        numeral.Decimals.Length > 0 && !numeral.Decimals.AsSpan().ContainsAnyExcept('0') && !reading.Numbers.DigitsOneByOne
        && reading.Hint.Kind == HintKind.None && reading.Text.StandsAlone(numeral.End) && reading.Patterns.Optional("lone-zero-decimals") == "silent";
}
