using System.Globalization;
using System.Xml;

namespace SapiVoices.Frontend.Input;

/// <summary>Reads the attributes of SSML elements.</summary>
internal static class SsmlValues
{
    private const double LongestBreakSeconds = 600;

    /// <summary>Markup does not know the voice, so a pitch in hertz counts from this one.</summary>
    private const double NominalPitch = 150;

    public static XmlException Fault(XmlReader reader, string message) =>
        new(message, null, ((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition);

    public static string Required(XmlReader reader, string name) =>
        reader.GetAttribute(name) ?? throw Fault(reader, $"<{reader.Name}> needs the attribute '{name}'.");

    /// <summary>The element's language code, without a region.</summary>
    public static string? Language(XmlReader reader) => (reader.GetAttribute("xml:lang") ?? reader.GetAttribute("languages"))?.Split('-', ' ', ':')[0];

    /// <summary>A name picks one voice, so it ends the gender that an outer element asked for.</summary>
    public static SpeechStyle Voice(XmlReader reader, SpeechStyle outer) => outer with
    {
        Voice = reader.GetAttribute("name") ?? Language(reader) ?? outer.Voice,
        IsFemale = reader.GetAttribute("gender") switch
        {
            "female" => true,
            "male" => false,
            _ => reader.GetAttribute("name") is null ? outer.IsFemale : null,
        },
    };

    public static TimeSpan Break(XmlReader reader)
    {
        double seconds = Read(reader, "time", time => Number(time, "ms") / 1000 ?? Number(time, "s"))
            ?? Read(reader, "strength", strength => strength switch
            {
                "none" => 0,
                "x-weak" => 0.05,
                "weak" => 0.15,
                "medium" => 0.3,
                "strong" => 0.6,
                "x-strong" => 1,
                _ => null,
            })
            ?? 0.3;
        return seconds <= LongestBreakSeconds ? TimeSpan.FromSeconds(seconds) : throw Fault(reader, $"A break may last at most {LongestBreakSeconds} seconds.");
    }

    public static SpeechStyle Prosody(XmlReader reader, SpeechStyle outer) => outer with
    {
        Rate = Read(reader, "rate", rate => Rate(rate, outer.Rate)) ?? outer.Rate,
        Pitch = Read(reader, "pitch", pitch => Pitch(pitch, outer.Pitch)) ?? outer.Pitch,
        Volume = Read(reader, "volume", volume => Volume(volume, outer.Volume)) ?? outer.Volume,
    };

    public static Fragment SayAs(XmlReader reader, Fragment form) => (Required(reader, "interpret-as"), reader.GetAttribute("format")) switch
    {
        ("characters" or "spell-out" or "letters" or "verbatim" or "tts:char", _) => form with { Kind = FragmentKind.Spell },
        ("digits" or "tts:digits" or "vxml:digits", _) or ("number", "digits") => form with { Hint = "number_digit" },
        ("number", "ordinal" or "cardinal" or "telephone") => form with { Hint = reader.GetAttribute("format") },
        ("date", { } order) => form with { Hint = $"date_{order}" },
        (var type, _) => form with { Hint = type },
    };

    private static double? Rate(string value, double outer) => value switch
    {
        "x-slow" => 0.5,
        "slow" => 0.75,
        "medium" or "default" => 1,
        "fast" => 1.5,
        "x-fast" => 2,
        _ => Percentage(value, outer) ?? Number(value, ""),
    };

    private static double? Pitch(string value, double outer) => value switch
    {
        "x-low" => 0.7,
        "low" => 0.85,
        "medium" or "default" => 1,
        "high" => 1.2,
        "x-high" => 1.4,
        _ when Number(value, "st") is { } semitones => outer * Math.Pow(2, semitones / 12),
        _ when Number(value, "Hz") is { } hertz => (IsChange(value) ? outer : 0) + (hertz / NominalPitch),
        _ => Percentage(value, outer),
    };

    private static double? Volume(string value, double outer) => value switch
    {
        "silent" => 0,
        "x-soft" => 0.25,
        "soft" => 0.5,
        "medium" or "default" => 1,
        "loud" => 1.25,
        "x-loud" => 1.5,
        _ when Number(value, "dB") is { } decibels => outer * Math.Pow(10, decibels / 20),
        _ => Percentage(value, outer) ?? (IsChange(value) ? outer : 0) + (Number(value, "") / 100),
    };

    /// <summary>With a sign it changes the outer value; without, it is a share of the voice's own.</summary>
    private static double? Percentage(string value, double outer) =>
        Number(value, "%") is { } percent ? IsChange(value) ? outer * Math.Max(0, 1 + (percent / 100)) : percent / 100 : null;

    private static bool IsChange(string value) => value is ['+' or '-', ..];

    private static double? Number(string value, string unit) => value.EndsWith(unit, StringComparison.OrdinalIgnoreCase)
        && double.TryParse(value.AsSpan(0, value.Length - unit.Length), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static double? Read(XmlReader reader, string name, Func<string, double?> parse)
    {
        if (reader.GetAttribute(name) is not { } value)
            return null;
        return parse(value.Trim()) is { } number && number >= 0 && double.IsFinite(number)
            ? number
            : throw Fault(reader, $"'{value}' is not a {name} for <{reader.Name}>.");
    }
}
