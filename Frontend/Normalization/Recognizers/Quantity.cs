using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>An amount with its sign, scale and unit or currency: -5 °C, $1.5 million, 70-90%.</summary>
internal static class Quantity
{
    public static int Read(Reading reading)
    {
        Passage text = reading.Text;
        if (reading.WantsEnglishNumbers && CharacterClass.IsNativeLetter(text[0]))
            return 0;

        bool followsOperand = char.IsNumber(text[-1]) || CharacterClass.IsWordPart(text[-1]) || text[-1] is '%' or ')' or '-' or '+';
        string? sign = followsOperand ? null : SignAt(reading, 0);
        int start = sign is null ? 0 : 1;
        Unit? currency = Money.CurrencyBefore(reading, ref start);
        if (currency is not null && sign is null && (sign = SignAt(reading, start)) is not null)
            start++;
        if (Expression.Parse(reading, start) is not { } amount)
            return 0;

        amount = Counted.Attach(reading, amount, unit => unit.Kind == UnitKind.Scale || (unit.Kind == UnitKind.MoneyScale && currency is not null));
        var following = Units.Find(reading, amount.End, unit => unit.Kind is UnitKind.Money or UnitKind.Measure);
        if (currency is null && following is ({ Kind: UnitKind.Money } after, int end))
            (currency, amount) = (after, amount with { End = end });

        if (currency is not null)
            amount = Money.Sum(reading, amount, currency);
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
}
