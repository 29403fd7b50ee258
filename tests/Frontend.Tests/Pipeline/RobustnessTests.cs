using System.Text;
using CsCheck;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class RobustnessTests : AnalyzerFixture
{
    private const string Seed = "0000000000a1";

    private static readonly Gen<string> Piece = Gen.OneOf<string>(
        Gen.Char['\u0E01', '\u0E5B'].Array[1, 6].Select(letters => new string(letters)),
        Gen.Char['\u1780', '\u17E9'].Array[1, 6].Select(letters => new string(letters)),
        Gen.Char['\u0D81', '\u0DF4'].Array[1, 6].Select(letters => new string(letters)),
        Gen.Char['\u0400', '\u045F'].Array[1, 6].Select(letters => new string(letters)),
        Gen.Char[' ', '~'].Array[1, 6].Select(letters => new string(letters)),
        Gen.Char['\0', '\uFFFF'].Select(character => $"{character}"),
        Gen.OneOf<string>(" ", ". ", "\n", "\u200B", "\u200D", "\u0301", "😀", "12", "ฯลฯ", "។ល។", "พ.ศ.", "\uD800"));

    private static readonly Gen<string> Text = Piece.Array[1, 12].Select(pieces => string.Concat(pieces));

    [Test]
    public void AnyTextGivesWordsWithPhonesInOrderAndDropsNoLetter() => Repeat(Gen.Select(Text, Gen.Int[0, 4], Gen.Enum<PunctuationLevel>()), 4000, sample =>
    {
        var (text, language, level) = sample;
        var words = WordsOf(Analyze(Languages.All[language].Code, text, level));
        Assert.That(words.TrueForAll(word => word.Syllables.Length > 0 && word.Source.Start >= 0 && word.Source.End <= text.Length), text);
        Assert.That(words.Select(word => word.Source.Start), Is.Ordered, text);
        var dropped = Enumerable.Range(0, text.Length).Where(at => char.IsLetterOrDigit(text[at]) && text[at] is not ('ฯ' or '\u3164' or '\u115F' or '\u1160' or 'ʼ')
            && !words.Exists(word => word.Source.Start <= at && at < word.Source.End));
        Assert.That(dropped, Is.Empty, text);
    });

    [Test]
    public void AnyFragmentsKeepTheirBookmarksInOrder()
    {
        var fragment = Gen.Select(Gen.Enum<FragmentKind>(), Text, Text, (kind, text, substitute) => new Fragment(kind, text.AsMemory()) { Substitute = substitute });
        Repeat(fragment.Array[0, 6], 500, fragments => Assert.That(
            Analyze("km", fragments).SelectMany(phrase => phrase.Items).OfType<Bookmark>().Select(mark => mark.Name),
            Is.EqualTo(fragments.Where(each => each.Kind == FragmentKind.Bookmark).Select(each => each.Text.ToString()))));
    }

    [Test]
    public void IpaThatPassesTheQuickCheckCanBeRead()
    {
        var reader = new IpaReader(Languages.Find("th").Data);
        Repeat(Gen.Char["ptsʃɕaiɯəɪ rⁿᵐʰʲː.ˈ˥˧˩à/\u0361\u0329\u031A\u0301"].Array[1, 8].Select(symbols => new string(symbols)), 20000, ipa =>
            Assert.That(reader.Read(ipa)?.All(syllable => syllable.Phones.Length > 0), Is.EqualTo(IpaReader.FindFault(ipa) is null ? true : null), ipa));
    }

    [Test]
    public void AnyMarkupIsReadOrRefused()
    {
        var markup = Gen.OneOf<string>(Piece, Gen.OneOf<string>("<s>", "</s>", "<break/>", "&amp;", "&#x1F600;", "&#xD83D;", "\r\n", "\r", "<![CDATA[&\r\n]]>", "<sub alias='a'>b</sub>", "<!--c-->"));
        Repeat(markup.Array[0, 8].Select(pieces => string.Concat(pieces)), 10000, ssml =>
        {
            if (OrRefused<IReadOnlyList<Fragment>, FormatException>(() => Ssml.Parse(ssml)) is { } fragments)
                Assert.That(fragments.All(fragment => fragment.SourceOf(fragment.Text.Length) <= ssml.Length), ssml);
        });
    }

    [Test]
    public void AnyBytesAreDecodedOrRefused() => Repeat(Gen.Byte.Array[0, 12], 10000, bytes =>
        Assert.That(OrRefused<string, InvalidDataException>(() => TextFile.Decode(bytes, "bytes"))?.Length ?? 0, Is.AtMost(bytes.Length)));

    [Test]
    public void AnyDictionaryLeavesSpeechWorking()
    {
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(Home, "dictionaries")).FullName, "th.txt");
        Repeat(Gen.Select(Piece, Text).Array[1, 5], 200, entries =>
        {
            File.WriteAllBytes(path, Encoding.UTF8.GetBytes(string.Concat(entries.Select(entry => $"{entry.Item1}\t{entry.Item2}{entry.Item1}\n"))));
            Assert.That(TextOf(Analyze("th", string.Concat(entries.Select(entry => entry.Item1)) + " \n\n end")), Does.EndWith("end"));
        });
    }

    [TestCase("en", "word ")]
    [TestCase("en", "a")]
    [TestCase("mk", "7")]
    [TestCase("th", "แมวกินปลา")]
    [TestCase("km", "\u17B6")]
    [TestCase("si", "=+")]
    public void FirstPhraseIsShortAndReadsOnlyTheStartOfALongText(string code, string unit)
    {
        string text = string.Concat(Enumerable.Repeat(unit, 1_000_000 / unit.Length));
        var first = Analyzer.Analyze([new Fragment(text)], Languages.Find(code), ReadingOptions.Default).First();
        Assert.That(first.Items, Has.Count.InRange(1, 9));
        Assert.That(first.Opens.Source.Length, Is.LessThan(text.Length / 10));
    }

    [Test]
    public void TextLongerThanTheWindowLosesNoWord()
    {
        const string Unit = "แมวกินปลาที่บ้าน";
        Assert.That(TextOf(Analyze("th", string.Concat(Enumerable.Repeat(Unit, 500)))), Is.EqualTo(string.Join(' ', Enumerable.Repeat(TextOf(Analyze("th", Unit)), 500))));
    }

    [Test]
    public void TextPastTheLimitIsRefusedBeforeAnyIsRead()
    {
        var megabyte = new Fragment(new string('a', 1 << 20));
        Assert.That(
            () => Analyzer.Analyze([.. Enumerable.Repeat(megabyte, 17)], Languages.Find("en"), ReadingOptions.Default),
            Throws.ArgumentException.With.Message.Contains("16,777,216"));
    }

    [Test]
    public void ThreadsGetTheSameAsOne()
    {
        const string Text = "แมว 25 ตัว, ខ្ញុំទៅផ្សារ។ මම ගෙදර. Добар ден 😀 Firefox";
        string[] results = [.. Enumerable.Range(0, 32).AsParallel().WithDegreeOfParallelism(8).Select(_ => IpaOf(Analyze("th", Text)))];
        Assert.That(results, Is.All.EqualTo(IpaOf(Analyze("th", Text))));
    }

    /// <summary>Draws every sample from one seeded generator, so that each run checks the same inputs.</summary>
    private static void Repeat<T>(Gen<T> generator, int count, Action<T> check)
    {
        var random = PCG.Parse(Seed);
        for (int i = 0; i < count; i++)
            check(generator.Generate(random, null, out _));
    }

    private static T? OrRefused<T, TRefusal>(Func<T> read)
        where T : class
        where TRefusal : Exception
    {
        try
        {
            return read();
        }
        catch (TRefusal)
        {
            return null;
        }
    }
}
