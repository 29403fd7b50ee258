using System.Text.RegularExpressions;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class BookmarkTests : AnalyzerFixture
{
    private const int Seed = 11;
    private const int Samples = 150;

    private static readonly SpeechStyle[] Styles = [SpeechStyle.Normal, new() { Pitch = 2, Emphasis = true }];

    /// <summary>What each language's random texts are made of, between bars. Most of it is read differently if it is taken apart.</summary>
    private static readonly Dictionary<string, string> Parts = new()
    {
        ["en"] = "$1.5 million|5 km|Dr. Smith|May 5, 2026|8:17 pm|2 1/2|Henry VIII|in 1999|I read a book|\"Yes,\"|etc.|J. Brown|why?|a + b",
        ["mk"] = "1.500 ден.|10 000|2 книги|28 мај|во 9.30 часот|5 кг|т.е.|XXI век|дали си|за него|2. награда|МВР|(да)|крај.|e",
        ["si"] = "රු. 10.50|5 වන|කි.මී. 12|2026 මැයි 5|පෙ.ව. 9.30|25 ක්|මම ගෙදර යනවා.|එස්. බී.|100 %|ඔයා එනවාද?|Firefox",
        ["th"] = "9.30 น.|25 บาท|พ.ศ. 2560|ดร. สมชาย|4.0|5 กม.|เดินช้า ๆ|แมวกินปลาที่บ้าน|สวัสดีครับ|โทร 02 123 4567|Firefox|ฯลฯ",
        ["km"] = "ម៉ោង 8:17|១០ ០០០ រៀល|$ 5|5 គ.ម.|ទី ០៥|ខ្ញុំទៅផ្សារ។|ផ្សេង ៗ|។ល។|គាត់នៅផ្ទះ|25 %|Firefox",
    };

    [Test]
    public void MarksAndStylesBetweenAnyWordsChangeNoPhoneOrBreak([Values("en", "mk", "si", "th", "km")] string code)
    {
        var random = new Random(Seed);
        for (int sample = 0; sample < Samples; sample++)
        {
            string text = RandomText(code, random);
            var plain = Analyze(code, text);
            var spaces = Enumerable.Range(0, text.Length).Where(at => text[at] == ' ');
            var edges = WordsOf(plain).SelectMany(word => new[] { word.Source.Start, word.Source.End });
            var places = edges.Concat(spaces).Concat(spaces.Select(at => at + 1));
            int[] cuts = [0, .. places.Where(_ => random.Next(3) > 0).Order(), text.Length];
            var fragments = cuts.Zip(cuts[1..]).SelectMany((cut, index) => new[]
            {
                Mark($"{index}"),
                new Fragment(FragmentKind.Text, text.AsMemory(cut.First..cut.Second), cut.First) { Style = Styles[index % 2] },
            });

            var marked = Analyze(code, [.. fragments]);

            Assert.That(IpaOf(marked), Is.EqualTo(IpaOf(plain)), text);
            Assert.That(Regex.Replace(Outline(marked), @"\[\d+\] ", ""), Is.EqualTo(Outline(plain)), text);
            Assert.That(WordsOf(marked).Select(word => word.Source), Is.EqualTo(WordsOf(plain).Select(word => word.Source)), text);
            AssertEachMarkArrivesInItsPlace(marked, cuts[..^1], text);
        }
    }

    [Test]
    public void AWordPerFragmentWithoutSpacesGivesTheSameWords([Values("en", "mk", "si", "th", "km")] string code)
    {
        var random = new Random(Seed);
        for (int sample = 0; sample < Samples; sample++)
        {
            string text = RandomText(code, random);
            string[] words = text.Split(' ');

            var marked = Analyze(code, [.. words.SelectMany((word, index) => new[] { Mark($"{index}"), new Fragment(word) })]);

            Assert.That(IpaOf(marked), Is.EqualTo(IpaOf(Analyze(code, text))), text);
            Assert.That(MarksOf(marked), Is.EqualTo(Enumerable.Range(0, words.Length)), text);
        }
    }

    [TestCase("en", "<mark name='0'/>$1.5 <mark name='1'/>million more", "[0] one point five million dollars [1] more ///")]
    [TestCase("mk", "10 <mark name='0'/>000 <mark name='1'/>луѓе", "десет илјади [0] [1] луѓе ///")]
    [TestCase("en", "up <emphasis>5</emphasis>% to J<mark name='0'/>. Brown", "up five percent to j [0] brown ///")]
    [TestCase("en", "the end.<mark name='0'/>com<mark name='1'/>pete", "the end [0] // com [1] pete ///")]
    [TestCase("mk", "10 <break/>000", "десет _ нула нула нула ///")]
    [TestCase("en", "<say-as interpret-as='cardinal'>05</say-as> km", "five kilometers ///")]
    [TestCase("mk", "10 <say-as interpret-as='digits'>200</say-as>", "десет два нула нула ///")]
    [TestCase("mk", "<say-as interpret-as='cardinal'>10</say-as> 200", "десет двесте ///")]
    public void MarkupIsAPositionInTheText(string code, string ssml, string expected) =>
        Assert.That(Outline(Analyze(code, [.. Ssml.Parse(ssml)])), Is.EqualTo(expected));

    [Test]
    public void ALongTextIsReadAlikeFromEverySentence()
    {
        var random = new Random(Seed);
        string[] words = string.Join(' ', Enumerable.Range(0, 60).Select(_ => RandomText("en", random) + " Go.")).Split(' ');
        Fragment[] fragments = [.. words.SelectMany((word, index) => new[] { Mark($"{index}"), new Fragment(word) })];
        var all = Analyze("en", fragments);
        Assert.That(TextOf(all), Is.EqualTo(TextOf(Analyze("en", string.Join(' ', words)))));
        for (int index = 0; index < all.Count; index++)
        {
            if (all[index].Opens is not { } sentence)
                continue;
            var again = Analyzer.Analyze(fragments, Languages.Find("en"), ReadingOptions.Default, sentence.Start);
            Assert.That(TextOf(all[index..]), Does.StartWith(TextOf(again.Take(3))));
        }
    }

    private static string RandomText(string code, Random random) =>
        string.Join(' ', random.GetItems(Parts[code].Split('|'), random.Next(2, 12)));

    private static IEnumerable<int> MarksOf(List<Phrase> phrases) =>
        phrases.SelectMany(phrase => phrase.Items).OfType<Bookmark>().Select(mark => int.Parse(mark.Name, null));

    /// <summary>Once, in order, after every word that starts before it and before every other.</summary>
    private static void AssertEachMarkArrivesInItsPlace(List<Phrase> phrases, int[] places, string text)
    {
        Assert.That(MarksOf(phrases), Is.EqualTo(Enumerable.Range(0, places.Length)), text);
        int passed = 0;
        foreach (var item in phrases.SelectMany(phrase => phrase.Items))
        {
            if (item is Word word)
                Assert.That(passed, Is.EqualTo(places.Count(place => place <= word.Source.Start)), text);
            else
                passed++;
        }
    }
}
