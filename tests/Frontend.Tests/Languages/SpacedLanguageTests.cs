using CsCheck;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Tests.Pipeline;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Languages;

/// <summary>What must hold of every language that puts spaces between its words.</summary>
/// <param name="code">The language.</param>
/// <param name="leadingLetters">Letters that can start a word.</param>
/// <param name="otherCharacters">Anything else that a word may hold.</param>
internal abstract class SpacedLanguageTests(string code, string leadingLetters, string otherCharacters) : AnalyzerFixture
{
    private const string Seed = "0000000000a1";

    protected Language Language { get; } = Languages.Find(code);

    private Gen<string> Runs => Gen.Char[leadingLetters].Select(Gen.Char[leadingLetters + otherCharacters].Array[0, 14], (first, rest) => first + new string(rest));

    [Test]
    public void AnyRunOfLettersIsSpokenWithTheLanguagesPhonesAndOneMainStress()
    {
        var phoneSet = PhoneSet();
        ForEachRun(run =>
        {
            var syllables = Language.Pronounce(Clean(run));
            Assert.That(syllables.SelectMany(syllable => syllable.Phones).Select(phone => phone.Symbol).Distinct(), Is.Not.Empty.And.SubsetOf(phoneSet), run);
            Assert.That(syllables.Count(syllable => syllable.Stress == Stress.Primary), Is.EqualTo(1), run);
        });
    }

    [Test]
    public void CleaningTwiceChangesNothing() => ForEachRun(run => Assert.That(Clean(Clean(run)), Is.EqualTo(Clean(run)), run));

    [Test]
    public void CleanCharactersPointIntoTheRunInOrder() => ForEachRun(run =>
    {
        var clean = new CleanText();
        Language.Clean(run, clean);
        Assert.That(Enumerable.Range(0, clean.Length).Select(clean.SourceOf), Is.Ordered.And.All.InRange(0, run.Length - 1), run);
    });

    [Test]
    public void AVeryLongWordIsReadToItsEnd()
    {
        const int Repeats = 1000;
        Assert.That(Language.Pronounce(Clean(string.Concat(Enumerable.Repeat(leadingLetters, Repeats)))), Has.Length.GreaterThanOrEqualTo(Repeats));
    }

    /// <summary>A word's phones with nothing between them.</summary>
    protected static string Phones(IEnumerable<Syllable> word) => string.Concat(word.SelectMany(syllable => syllable.Phones));

    /// <summary>A word with its syllables and main stress: <c>ˈma.mə</c>.</summary>
    protected static string Syllables(IEnumerable<Syllable> word) => IpaNotation.Format(word).Replace(" ", "", StringComparison.Ordinal);

    protected string Clean(string run)
    {
        var clean = new CleanText();
        Language.Clean(run, clean);
        return clean.ToString();
    }

    /// <summary>Reads running text through the whole front end.</summary>
    protected string Say(string text, Func<Syllable[], string> format) => string.Join(' ', Words(text).Select(word => format(word.Syllables)));

    protected List<Word> Words(string text) => WordsOf(Analyze(Language.Code, text));

    protected HashSet<string> PhoneSet() => [.. Language.Data.ReadTable("phones.txt", 2).SelectMany(row => row[1].Split(' '))];

    // CsCheck seeds only its first sample, so that one sample holds all the cases.
    private void ForEachRun(Action<string> check) => Runs.Array[1500].Sample(runs => Array.ForEach(runs, check), seed: Seed, iter: 1, threads: 1);
}
