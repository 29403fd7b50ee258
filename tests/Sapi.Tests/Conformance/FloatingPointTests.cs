namespace SapiVoices.Sapi.Tests.Conformance;

/// <summary>Each case loads a DLL afresh, since the runtime's start and the engine's tables are part of the danger.</summary>
internal sealed class FloatingPointTests
{
    [Test]
    public void Check34AHostThatUnmasksExceptionsLoadsSpeaksAndKeepsItsModes([Values] bool harshest)
    {
        var modes = harshest ? FloatingPointUnit.Harshest : FloatingPointUnit.Delphi;
        using var copy = new EngineCopy();
        foreach (var sample in Sample.All)
        {
            // The spaces make the engine collect garbage.
            string text = $"{sample.Sentences(2)}25 Firefox 😀{new string(' ', 900_000)}";
            var expected = FloatingPointUnit.SpeakIn(FloatingPointUnit.Modes, Published.DllPath, sample.Language, text).Speech;

            var (speech, found) = FloatingPointUnit.SpeakIn(modes, copy.DllPath, sample.Language, text);

            Assert.That(expected.IsAudible() && speech.SoundsLike(expected), sample.Language);
            Assert.That(found, Is.EqualTo(new[] { modes, modes }));
        }
    }
}
