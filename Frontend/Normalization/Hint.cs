namespace SapiVoices.Frontend.Normalization;

internal enum HintKind
{
    None,
    Digits,

    /// <summary>A cardinal or a decimal: never a date, a time or a telephone number.</summary>
    Number,
    Ordinal,
    Fraction,
    Currency,
    Telephone,
    Time,
    Date,
    Year,
    Address,
}

/// <summary>What the caller says the text is. Text that does not fit its hint is read as if it had none.</summary>
/// <param name="Kind">The class of text.</param>
/// <param name="DateOrder">A date's fields in order, such as "dmy" or "my", if given.</param>
internal readonly record struct Hint(HintKind Kind, string? DateOrder = null)
{
    /// <summary>Whether digits are an amount, whatever else they look like.</summary>
    public bool IsAmount => Kind is HintKind.Number or HintKind.Ordinal or HintKind.Fraction or HintKind.Currency;

    /// <summary>Reads a SAPI context or an SSML say-as name, which may have its format after a colon or an underscore.</summary>
    public static Hint Parse(string? name) => name is null or { Length: > 32 } ? default : name.ToLowerInvariant().Replace(':', '_') switch
    {
        "number_digit" or "number_digits" or "digits" or "vxml_digits" or "address_postal" => new(HintKind.Digits),
        "number_cardinal" or "number_decimal" or "cardinal" or "number" or "decimal" or "vxml_number" => new(HintKind.Number),
        "number_ordinal" or "ordinal" => new(HintKind.Ordinal),
        "number_fraction" or "fraction" => new(HintKind.Fraction),
        "currency" or "vxml_currency" => new(HintKind.Currency),
        "phone_number" or "telephone" or "vxml_phone" => new(HintKind.Telephone),
        "time" or "time_hms" or "time_hms12" or "time_hms24" or "time_hm" or "vxml_time" => new(HintKind.Time),
        "date" or "vxml_date" => new(HintKind.Date),
        "date_year" or "date_y" => new(HintKind.Year),
        ("date_dmy" or "date_mdy" or "date_ymd" or "date_dm" or "date_md" or "date_my" or "date_ym") and var date => new(HintKind.Date, date["date_".Length..]),
        "web" or "web_url" or "url" or "e-mail" or "e-mail_address" or "email" or "net" or "net_uri" or "net_email" => new(HintKind.Address),
        _ => default,
    };
}
