using CsCheck;
using SapiVoices.Frontend.Languages.Thai;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Frontend.Tests.Languages.Thai;

internal sealed class ThaiPropertyTests
{
    private static readonly ThaiLanguage Language = new(DataFolder.BesideProgram);
    private static readonly string Letters = string.Concat(Enumerable.Range(0x0E00, 0x80).Select(code => (char)code).Where(ThaiScript.IsLetter));
    private static readonly Gen<string> AnyLetters = Gen.String[Gen.Char[Letters + "รรอยวหเเา์\u200B"], 1, 14];
    private static readonly HashSet<string> PhoneSet = [.. Language.Data.ReadTable("phones.txt", 2).SelectMany(row => row[1].Split(' '))];

    [Test]
    public void AnyLettersWithAConsonantGetWellFormedSyllables() => ForAll(AnyLetters.Where(text => text.Any(ThaiScript.IsConsonant)), text =>
    {
        string word = Clean(text);
        return IsWellFormed(Language.Pronounce(word)) && IsWellFormed(ThaiPronouncer.RulesAlone.Pronounce(word));
    });

    [Test]
    public void CleaningKeepsTheOrderOfTheSource() => ForAll(AnyLetters, text =>
    {
        var clean = ThaiSpellingTests.Clean(text);
        int[] sources = [.. Enumerable.Range(0, clean.Length).Select(clean.SourceOf)];
        return sources.SequenceEqual(sources.Order()) && sources.All(source => source < text.Length);
    });

    [Test]
    public void JoinersAndDoubledMarksChangeNothing() => ForAll(AnyLetters, text =>
        Clean(string.Concat(text.Select(letter => ThaiScript.IsMark(letter) ? $"{letter}{letter}" : $"{letter}\u200D"))) == Clean(text));

    [Test]
    public void TheModelNeverOverrulesAToneMark() => ForAll(
        Gen.Select(Gen.Char["กจดตบปขผสหคงชทนพมรลว"], Gen.Char["\u0E48\u0E49\u0E4A\u0E4B"], Gen.Char["งนมยกดบ"], (onset, mark, final) => $"{onset}{mark}า{final}"),
        word => Language.Pronounce(word)[0].Tone == ThaiPronouncer.RulesAlone.Pronounce(word)[0].Tone);

    [Test]
    public void AnEndlessWordLosesNoSyllable() => Assert.That(Language.Pronounce(string.Concat(Enumerable.Repeat("ไม่รู้", 5000))), Has.Length.EqualTo(10_000));

    // CsCheck seeds only the first case of a run, so the cases are drawn here from one fixed stream.
    private static void ForAll(Gen<string> texts, Func<string, bool> holds)
    {
        var random = new PCG(1, 2);
        var cases = Enumerable.Range(0, 5000).Select(_ => texts.Generate(random, null, out var _));
        Assert.That(cases.Where(text => !holds(text)).Take(5), Is.Empty);
    }

    private static string Clean(string text) => ThaiSpellingTests.Clean(text).ToString();

    private static bool IsWellFormed(Syllable[] word) =>
        word is [.., { Stress: Stress.Primary }]
        && word.All(syllable => syllable.Tone != Tone.None
            && !syllable.Phones[0].IsVowel
            && syllable.Phones.Count(phone => phone.IsVowel) == 1
            && syllable.Phones.All(phone => PhoneSet.Contains(phone.Symbol)));
}
