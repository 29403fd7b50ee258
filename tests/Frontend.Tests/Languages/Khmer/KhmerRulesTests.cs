using SapiVoices.Frontend.Languages.Khmer;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Tests.Languages.Khmer;

/// <summary>The rules alone, without the trained model.</summary>
internal sealed class KhmerRulesTests
{
    [TestCase("កា", "kaː")]
    [TestCase("គា", "kie")]
    [TestCase("កូន", "koːn")]
    [TestCase("គូ", "kuː")]
    [TestCase("ដី", "ɗəj")]
    [TestCase("ពីរ", "piː")]
    public void SeriesOfTheConsonantChoosesTheVowel(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("ម៉ា", "maː")]
    [TestCase("ស៊ី", "siː")]
    [TestCase("ប៉ា", "paː")]
    [TestCase("ប៊ូ", "ɓuː")]
    public void ShiftersChangeTheSeries(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("ស្គាល់", "skoal")]
    [TestCase("ផ្ទះ", "pteah")]
    [TestCase("ខ្លា", "klaː")]
    [TestCase("ល្អ", "lʔɑː")]
    [TestCase("ស្ត្រី", "strəj")]
    [TestCase("សាលា", "saː.laː")]
    public void WeakConsonantsTakeTheSeriesOfStrongOnes(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("កាត់", "kat")]
    [TestCase("គាត់", "koat")]
    [TestCase("នាក់", "neak")]
    [TestCase("ចាំ", "cam")]
    [TestCase("ទាំង", "teaŋ")]
    [TestCase("ព្រះ", "preah")]
    [TestCase("ជ័យ", "cej")]
    [TestCase("ធម៌", "tʰoa")]
    [TestCase("ការណ៍", "kaː")]
    [TestCase("ក៏", "kɑː")]
    [TestCase("ធុរៈ", "tʰuʔ.reaʔ")]
    public void SignsShortenCloseOrSilence(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("ឯង", "ʔaeŋ")]
    [TestCase("ឮ", "lɨː")]
    [TestCase("ឱន", "ʔaon")]
    public void IndependentVowelsBringTheirOwnOnset(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("កន្លែង", "kɑn.laeŋ")]
    [TestCase("ទន្លេ", "tun.leː")]
    [TestCase("របស់", "rɔ.ɓɑh")]
    [TestCase("ប្រកាស", "prɑ.kaːh")]
    public void WordsDivideIntoSyllables(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("ជាតិ", "ciet")]
    [TestCase("ចិត្ត", "cət")]
    [TestCase("តុលា", "toʔ.laː")]
    public void PaliWordsDropTheirEndingsAndCheckShortVowels(string word, string expected) => Assert.That(Read(word), Is.EqualTo(expected));

    [TestCase("ហ្វា", "f")]
    [TestCase("ហ្គាស", "ɡ")]
    [TestCase("ហ្សែន", "z")]
    public void DigraphsSpellForeignConsonants(string word, string expected) => Assert.That(Read(word), Does.StartWith(expected));

    internal static string Compact(Syllable[] word) => string.Join('.', word.Select(syllable => string.Concat(syllable.Phones.Select(phone => phone.Symbol))));

    private static string Read(string word) => Compact(KhmerLanguage.Pronounce(word, model: null));
}
