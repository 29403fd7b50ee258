using CsCheck;
using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Tests.Pipeline;

namespace SapiVoices.Frontend.Tests.Languages.Khmer;

/// <summary>Khmer as the user hears it: through the pipeline, with the trained models.</summary>
internal sealed class KhmerReadingTests : AnalyzerFixture
{
    // A stop before another consonant is written plain: whether it is aspirated there follows from the pair.
    [TestCase("ភាសាខ្មែរ", "pʰie.saː kmae", TestName = "Final ro is silent")]
    [TestCase("ទឹក", "tɨk", TestName = "Water")]
    [TestCase("ឆ\u17C2\u17D2ក", "ckae", TestName = "Vowel typed before a subscript")]
    [TestCase("មន\u17D2ត\u17D2រី", "mun.trəj", TestName = "Two subscripts in order")]
    [TestCase("មន\u17D2រ\u17D2តី", "mun.trəj", TestName = "Two subscripts out of order")]
    [TestCase("ស\u17D2តាប់", "sɗap", TestName = "Subscript ta that stands for da")]
    public void TypedTextIsReadRight(string text, string expected) => Assert.That(Read(text), Is.EqualTo(expected));

    [TestCase("ខ្ញុំ\u200Bទៅ\u200Bផ្សារ")]
    [TestCase("ខ្ញុំទៅផ្សារ")]
    public void ZeroWidthSpacesChangeNeitherWordsNorPauses(string text)
    {
        Assert.That(Read(text), Is.EqualTo("kɲom tɨw psaː"));
        Assert.That(Analyze("km", text), Has.Count.EqualTo(1));
    }

    [TestCase("សាលា", "saː.laː")]
    [TestCase("វិហារ", "wiʔ.hie")]
    [TestCase("កម្ពុជា", "kam.puʔ.cie")]
    [TestCase("រដ្ឋាភិបាល", "roat.tʰaː.pʰiʔ.ɓaːl")]
    [TestCase("អ្នក", "neak")]
    public void ModelKnowsIrregularWords(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("ផ្ទះធំៗ", "ផ្ទះ ធំ ធំ")]
    [TestCase("ផ្ទះធំ ៗ", "ផ្ទះ ធំ ធំ")]
    public void RepetitionSignRepeatsTheWordBefore(string text, string expected)
    {
        var phrases = Analyze("km", text);
        Assert.That(TextOf(phrases), Is.EqualTo(expected));
        Assert.That(WordsOf(phrases)[^1].Syllables, Is.EqualTo(WordsOf(phrases)[^2].Syllables));
    }

    [TestCase("ៗ")]
    [TestCase("ា")]
    [TestCase("\u17D2")]
    public void LoneSignIsNamed(string sign) => Assert.That(Read(sign), Is.Not.Empty);

    [Test]
    public void WordSpansIndexTheTypedText()
    {
        const string Text = "ឆ\u17C2\u17D2ក\u200Bស\u17BB\u17B8បាយ";
        Assert.That(WordsOf(Analyze("km", Text)).Select(word => (word.Source.Start, word.Source.Length)), Is.EqualTo(new[] { (0, 4), (5, 3), (8, 3) }));
    }

    [Test]
    public void AnyLettersAreReadInKhmerPhonesWithTheLastSyllableStressed([Values] bool withModel)
    {
        var khmer = Languages.Find("km");
        var phoneSet = khmer.Data.ReadTable("phones.txt", 2).SelectMany(row => row[1].Split(' ')).ToHashSet();
        var words = KhmerCleaningTests.AnyRun.Select(run => KhmerCleaningTests.Clean(run).ToString()).Where(word => word.Any(KhmerScript.IsBase));
        words.Array[3000].Sample(
            batch => Array.ForEach(batch, word =>
            {
                var syllables = withModel ? khmer.Pronounce(word) : KhmerLanguage.Pronounce(word, model: null);
                Assert.That(syllables.SelectMany(syllable => syllable.Phones).Select(phone => phone.Symbol).Distinct(), Is.Not.Empty.And.SubsetOf(phoneSet), word);
                Assert.That(syllables.Select(syllable => syllable.Phones.Count(phone => phone.IsVowel)), Is.All.EqualTo(1), word);
                Assert.That(Array.FindIndex(syllables, syllable => syllable.Stress == Stress.Primary), Is.EqualTo(syllables.Length - 1), word);
            }),
            seed: KhmerCleaningTests.Seed, iter: 1, threads: 1);
    }

    private string Read(string text) => string.Join(' ', WordsOf(Analyze("km", text)).Select(word => KhmerRulesTests.Compact(word.Syllables)));
}
