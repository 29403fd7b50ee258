using System.Globalization;

namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>What the server has set for the next message, in the library's terms.</summary>
internal sealed record MessageSettings
{
    public double Rate { get; init; } = 1;

    public double Pitch { get; init; } = 1;

    public double Volume { get; init; } = 1;

    public PunctuationLevel Punctuation { get; init; } = PunctuationLevel.None;

    public bool Spells { get; init; }

    public CapitalStyle Capitals { get; init; }

    public string? VoiceName { get; init; }

    public string? Language { get; init; }

    /// <summary>Null for the server's default voice type, which leaves each language its clearest voice.</summary>
    public VoiceGender? Gender { get; init; }

    /// <summary>Applies one line of SET. Unknown names are passed over, since a refusal would cost the user the message.</summary>
    public MessageSettings With(string name, string value) => name switch
    {
        "rate" => this with { Rate = Math.Pow(Share(value) < 0 ? 3 : 4, Share(value)) },
        "pitch" => this with { Pitch = Math.Pow(2, Share(value)) },
        "volume" => this with { Volume = (Share(value) + 1) / 2 },
        "punctuation_mode" => this with { Punctuation = Enum.TryParse(value, ignoreCase: true, out PunctuationLevel level) ? level : Punctuation },
        "spelling_mode" => this with { Spells = value == "on" },
        "cap_let_recogn" => this with { Capitals = Enum.TryParse(value, ignoreCase: true, out CapitalStyle style) ? style : Capitals },
        "synthesis_voice" => this with { VoiceName = value },
        "language" => this with { Language = value },
        "voice" => this with { Gender = GenderOf(value.ToLowerInvariant()) },
        _ => this,
    };

    /// <summary>The server's numbers run from -100 to 100.</summary>
    private static double Share(string value) => int.TryParse(value, CultureInfo.InvariantCulture, out int number) ? Math.Clamp(number, -100, 100) / 100.0 : 0;

    private static VoiceGender? GenderOf(string voiceType) => voiceType switch
    {
        "female1" or "female2" or "female3" or "child_female" => VoiceGender.Female,
        "male2" or "male3" or "child_male" => VoiceGender.Male,
        _ => null,
    };
}
