using SapiVoices.Frontend.Tests.Pipeline;

namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Compares what the whole pipeline says for a text and for the same in plain words.</summary>
internal abstract class SameReadingFixture : AnalyzerFixture
{
    protected void AssertSame(string code, string text, string plain) => AssertSame(code, text, plain, ReadingOptions.Default);

    protected void AssertSame(string code, string text, string plain, ReadingOptions options) =>
        Assert.That(Letters(code, text, options), Is.EqualTo(Letters(code, plain, ReadingOptions.Default)));

    private string Letters(string code, string text, ReadingOptions options) =>
        TextOf(Analyzer.Analyze([new Fragment(text)], Languages.Find(code), options)).Replace(" ", "", StringComparison.Ordinal);
}
