namespace SapiVoices.Sapi.Tests.Host;

internal enum FragAction
{
    Speak,
    Silence,
    Pronounce,
    Bookmark,
    SpellOut,
    Section,
    UnknownTag,
}

/// <summary>One SPVTEXTFRAG. A string stands for plain text.</summary>
internal sealed record Frag(FragAction Action, string Text)
{
    /// <summary>Where the text starts in the caller's string; by default straight after the fragment before.</summary>
    public int? Offset { get; init; }

    /// <summary>What lies in memory after the counted text, in place of a terminator.</summary>
    public string Beyond { get; init; } = "";

    public int Emphasis { get; init; }

    public int Rate { get; init; }

    public int Volume { get; init; } = 100;

    public int Pitch { get; init; }

    public uint Milliseconds { get; init; }

    public string PhoneIds { get; init; }

    public string Category { get; init; }

    public static implicit operator Frag(string text) => Say(text);

    public static Frag Say(string text) => new(FragAction.Speak, text);

    public static Frag Spell(string text) => new(FragAction.SpellOut, text);

    public static Frag Bookmark(string name) => new(FragAction.Bookmark, name);

    public static Frag Silence(uint milliseconds) => new(FragAction.Silence, null) { Milliseconds = milliseconds };

    public static Frag Pronounce(string text, string phoneIds) => new(FragAction.Pronounce, text) { PhoneIds = phoneIds };
}
