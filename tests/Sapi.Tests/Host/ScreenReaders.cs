namespace SapiVoices.Sapi.Tests.Host;

/// <summary>Speaks as each screen reader does.</summary>
internal static class ScreenReaders
{
    /// <summary>NVDA wants only bookmarks, and wraps everything in a pitch tag, which moves the text's offset.</summary>
    public static Recording SpeakAsNvda(this RawEngine engine, params Frag[] fragments) => engine.Speak(
        new FakeSite { Interest = FakeSite.InterestIn(EventId.Bookmark) },
        [fragments[0] with { Offset = "<pitch absmiddle=\"0\">".Length }, .. fragments[1..]]);

    /// <summary>JAWS sends one word a fragment, without spaces, and a numbered bookmark between words.</summary>
    public static Recording SpeakAsJaws(this RawEngine engine, params string[] words) =>
        engine.Speak(words.SelectMany((word, index) => new[] { Frag.Bookmark($"{index}"), word }).Skip(1));

    /// <summary>Narrator sends each bookmark in a call of its own.</summary>
    public static Recording[] SpeakAsNarrator(this RawEngine engine, string text) =>
        [engine.Speak(Frag.Bookmark("1")), engine.Speak(text), engine.Speak(Frag.Bookmark("2"))];
}
