using System.Globalization;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class CharacterNameTests : AnalyzerFixture
{
    private static readonly string[] Codes = ["km", "th", "si", "mk", "en"];

    [TestCase("th", "ก", "กอ ไก่")]
    [TestCase("th", "\u0E49", "ไม้โท")]
    [TestCase("th", "\u0E4D\u0E32", "สระอำ")]
    [TestCase("km", "\u17B6", "ស្រៈអា")]
    [TestCase("si", "ක", "කයන්න")]
    [TestCase("mk", "?", "прашалник")]
    [TestCase("mk", "ก", "กอ ไก่")]
    [TestCase("en", ":)", "colon right paren")]
    public void LoneCharacterIsNamed(string code, string text, string name) => Assert.That(TextOf(Analyze(code, text)), Is.EqualTo(name));

    [TestCase("\u0E4D \u0E32", "สระอำ")]
    [TestCase("\u0E4D \u0E32 normalized", "สระอำ normalized")]
    [TestCase("น \u0E49 \u0E4D \u0E32", "ไม้โท สระอำ")]
    [TestCase("ท \u0E4D \u0E32", " สระอำ")]
    public void SaraAmAsNvdaSpellsItIsOneLetter(string text, string ending) =>
        Assert.That(TextOf(Analyze("th", text)), Does.EndWith(ending).And.Not.Contain("นิคหิต"));

    [Test]
    public void MacedonianAcronymIsThreeLettersWithSchwa() => Assert.That(IpaOf(Analyze("mk", "МВР")), Is.EqualTo("ˈ m ə | ˈ v ə | ˈ r ə"));

    [Test]
    public void SpellingDoesNotLeakIntoOtherText()
    {
        Assert.That(IpaOf(Analyze("mk", new Fragment("Поставки "), Spelled("п"))), Is.EqualTo(IpaOf(Analyze("mk", "Поставки")) + " | ˈ p ə"));
        Assert.That(TextOf(Analyze("mk", "Алатки")), Is.EqualTo("алатки"));
    }

    [Test]
    public void SpelledLetterIsNotAnArticle() => Assert.That(IpaOf(Analyze("en", Spelled("a"), new Fragment("cat"))), Does.StartWith("ˈ e ɪ |"));

    [TestCase("hi 😀", "hi grinning face")]
    [TestCase("hi ★", "hi black star")]
    [TestCase("hi 👍🏽", "hi thumbs up medium skin tone")]
    [TestCase("hi 👩\u200D🚀", "hi woman astronaut")]
    [TestCase("hi 🇰🇭🇹🇭", "hi flag cambodia flag thailand")]
    [TestCase("hi ❤\uFE0F", "hi red heart")]
    [TestCase("hi 1\uFE0F\u20E3", "hi keycap one")]
    public void EmojiAndSequencesAreNamed(string text, string expected) => Assert.That(TextOf(Analyze("en", text)), Is.EqualTo(expected));

    [TestCaseSource(nameof(Codes))]
    public void EmojiIsNamedInTheVoicesLanguage(string code) =>
        Assert.That(WordsOf(Analyze(code, "🐘")).Select(word => word.Language.Code), Is.Not.Empty.And.All.EqualTo(code));

    [Test]
    public void UnknownCharacterIsSpelledByItsCodePoint() => Assert.That(TextOf(Analyze("en", Spelled("\uE01F"))), Is.EqualTo("character e zero one f"));

    [TestCase("km", 0x1780, 0x17B3)]
    [TestCase("km", 0x17B6, 0x17E9)]
    [TestCase("th", 0x0E01, 0x0E5B)]
    [TestCase("si", 0x0D81, 0x0DF4)]
    [TestCase("mk", 0x0430, 0x0459)]
    public void EveryCharacterOfTheScriptAndOfAsciiHasAName(string code, int first, int last)
    {
        string codePointWord = TextOf(Analyze(code, Spelled("\uE000"))).Split(' ')[0];
        var unnamed = Enumerable.Range(first, last - first + 1).Concat(Enumerable.Range(' ', 95)).Select(value => (char)value)
            .Where(character => char.GetUnicodeCategory(character) != UnicodeCategory.OtherNotAssigned)
            .Where(character => TextOf(Analyze(code, Spelled($"{character}"))) is var name && (name.Length == 0 || name.Split(' ')[0] == codePointWord));
        Assert.That(unnamed, Is.Empty);
    }

    [TestCaseSource(nameof(Codes))]
    public void NamesUseOnlyThePhonesOfTheirLanguage(string code)
    {
        var data = Languages.Find(code).Data;
        var used = data.ReadTable("characters.tsv").Where(row => row.Length > 2).SelectMany(row => row[2].Split(" | "))
            .SelectMany(IpaNotation.Parse).SelectMany(syllable => syllable.Phones).Select(phone => phone.Symbol).Distinct();
        Assert.That(used, Is.SubsetOf(data.ReadTable("phones.txt").SelectMany(row => row[1].Split(' '))));
    }

    [Test]
    public void NoLoneCharacterIsSilent()
    {
        var silent = Enumerable.Range(0, 0x3400).Concat(Enumerable.Range(0x3400, 0xCC00).Where(value => value % 61 == 0))
            .Where(value => !char.IsWhiteSpace((char)value) && WordsOf(Analyze(Codes[value % Codes.Length], $"{(char)value}")).Count == 0);
        Assert.That(silent.Select(value => $"U+{value:X4}"), Is.Empty);
    }
}
