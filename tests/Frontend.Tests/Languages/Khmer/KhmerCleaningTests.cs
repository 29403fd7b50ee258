using CsCheck;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Languages.Khmer;

namespace SapiVoices.Frontend.Tests.Languages.Khmer;

internal sealed class KhmerCleaningTests
{
    internal const string Seed = "0000000000k1";

    /// <summary>Anything that can reach the cleaner, with the commonest signs made likelier.</summary>
    internal static readonly Gen<string> AnyRun = Gen.Frequency(
        (5, Gen.Char['ក', 'អ']), (4, Gen.Char['ឣ', '\u17D3']), (2, Gen.Char["្ា់"]), (1, Gen.Char["ៗ\u17DD\u200B\u200C\u200D\u00AD"]))
        .Array[1, 16].Select(characters => new string(characters));

    [TestCase("ឆ\u17C2\u17D2ក", "ឆ្កែ", TestName = "Vowel before the subscript")]
    [TestCase("មន\u17D2រ\u17D2តី", "មន្ត្រី", TestName = "Subscript ro first")]
    [TestCase("ហ\u17CA\u17D2វី", "ហ្វ\u17CAី", TestName = "Shifter before the subscript")]
    [TestCase("ស\u17B8\u17CA", "ស៊ី", TestName = "Shifter after the vowel")]
    [TestCase("ស\u17BB\u17B8", "ស៊ី", TestName = "U for triisap")]
    [TestCase("ញ\u17BB\u17B6\u17C6", "ញ៉ាំ", TestName = "U for muusikatoan")]
    [TestCase("ស\u17C9\u17B8", "ស៊ី", TestName = "The other shifter")]
    [TestCase("ច\u17C6\u17B6", "ចាំ", TestName = "Nikahit before the vowel")]
    [TestCase("ខ្ញ\u17C6\u17BB", "ខ្ញុំ", TestName = "Nikahit before u")]
    [TestCase("ល\u17C1\u17B8", "លើ", TestName = "Oe in two parts")]
    [TestCase("ន\u17C1\u17B6ះ", "នោះ", TestName = "Oo in two parts")]
    [TestCase("ទ\u17B9\u17B9ក", "ទឹក", TestName = "Doubled vowel")]
    [TestCase("ខ\u17D2\u17D2មែរ", "ខ្មែរ", TestName = "Doubled coeng")]
    [TestCase("ខ\u200D\u17D2\u200Cម\u200Bែរ", "ខ្មែរ", TestName = "Invisible characters inside a cluster")]
    [TestCase("កណ\u17D2តាល", "កណ\u17D2ដាល", TestName = "Subscript ta for da")]
    [TestCase("ស\u17D2ដ\u17D2រី", "ស\u17D2ត\u17D2រី", TestName = "Subscript da for ta")]
    [TestCase("\u17A4ច", "អាច", TestName = "Deprecated qaa")]
    [TestCase("ក\u17B4ង", "កង", TestName = "Deprecated inherent vowel")]
    [TestCase("ឲ្យ", "ឱ្យ", TestName = "Variant of oo")]
    public void TypedFormBecomesTheCleanOne(string typed, string expected) => Assert.That(Clean(typed).ToString(), Is.EqualTo(expected));

    [TestCase("ស\u17D2ដាប់")]
    [TestCase("ស\u17D2តង់")]
    [TestCase("ប៊ី")]
    [TestCase("ប៉ី")]
    public void SpellingsThatTellSoundsApartAreKept(string word) => Assert.That(Clean(word).ToString(), Is.EqualTo(word));

    [Test]
    public void EveryOrderOfAClustersPartsGivesOneSpelling() =>
        Gen.Shuffle(new[] { "\u17D2ត", "\u17D2រ", "\u17CA", "\u17B6", "\u17C6", "\u200D", "\u17B6" }).Sample(
            parts => Clean("ស" + string.Concat(parts)).ToString() == "ស\u17D2ត\u17D2រ\u17CA\u17B6\u17C6", seed: Seed, iter: 300, threads: 1);

    [Test]
    public void CleaningTwiceChangesNothingAndSourcesRunForward() => AnyRun.Array[5000].Sample(
        runs => Array.ForEach(runs, run =>
        {
            var clean = Clean(run);
            Assert.That(Clean(clean.ToString()).ToString(), Is.EqualTo(clean.ToString()), run);
            Assert.That(Enumerable.Range(0, clean.Length).Select(clean.SourceOf), Is.Ordered.And.All.LessThan(run.Length), run);
        }),
        seed: Seed, iter: 1, threads: 1);

    internal static CleanText Clean(string run)
    {
        var clean = new CleanText();
        KhmerCleaner.Clean(run, clean);
        return clean;
    }
}
