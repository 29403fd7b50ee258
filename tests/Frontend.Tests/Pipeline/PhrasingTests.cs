using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class PhrasingTests : AnalyzerFixture
{
    [TestCase("en", "It rains. We stay, then go! Why?", "It rains.|We stay, then go!|Why?")]
    [TestCase("en", "Dr. Smith met J. Brown. He left.", "Dr. Smith met J. Brown.|He left.")]
    [TestCase("en", "He said \"go.\" \"Now,\" I said.", "He said \"go.\"|\"Now,\" I said.")]
    [TestCase("en", "It costs 3.5 units; see below: done -- yes", "It costs 3.5 units;|see below:|done --|yes")]
    [TestCase("en", "Title\r\n\r\nsome text", "Title|some text")]
    [TestCase("en", "Open\nSave", "Open|Save")]
    [TestCase("mk", "Купи леб, сол итн. Потоа дојди.", "Купи леб, сол итн.|Потоа дојди.")]
    [TestCase("mk", "Тој, т.е. брат ми, дојде.", "Тој, т.е. брат ми, дојде.")]
    [TestCase("si", "එස්. බී. පෙරේරා ආවා. මම ගියා.", "එස්. බී. පෙරේරා ආවා.|මම ගියා.")]
    [TestCase("km", "ខ្ញុំទៅផ្សារ។ គាត់នៅផ្ទះ៕", "ខ្ញុំទៅផ្សារ។|គាត់នៅផ្ទះ៕")]
    [TestCase("km", "ត្រី សាច់ ។ល។ នៅផ្សារ។", "ត្រី សាច់ ។ល។ នៅផ្សារ។")]
    [TestCase("th", "สวัสดีครับ ผมชื่อสมชาย", "สวัสดีครับ|ผมชื่อสมชาย")]
    public void SentencesCoverTheirText(string code, string text, string expected) => Assert.That(
        Analyze(code, text).Select(phrase => phrase.Opens).OfType<Sentence>().Select(sentence => text[sentence.Source.Start..sentence.Source.End]),
        Is.EqualTo(expected.Split('|')));

    [TestCase("en", "Well, we (two) left", "well // we / two / left ///")]
    [TestCase("en", "the old man walked slowly home again because his dog wanted more food", "the old man walked slowly home again / because his dog wanted more food ///")]
    [TestCase("th", "แมว กิน ปลา", "แมว กิน ปลา ///")]
    [TestCase("th", "แมวกินปลาที่บ้าน หมากินข้าว", "แมว กิน ปลา ที่ บ้าน // หมา กิน ข้าว ///")]
    [TestCase("th", "แมวกินปลาที่บ้าน 3 ตัว", "แมว กิน ปลา ที่ บ้าน สาม ตัว ///")]
    public void BreaksHaveThreeLevels(string code, string text, string expected) => Assert.That(Outline(Analyze(code, text)), Is.EqualTo(expected));

    [Test]
    public void WrappedLineIsOnlyASpace()
    {
        const string Text = "The treaty that ended the long war was finally signed in\nParis that spring.";
        Assert.That(Outline(Analyze("en", Text)), Is.EqualTo(Outline(Analyze("en", Text.Replace('\n', ' ')))));
    }

    [TestCase("en", "You left.", "Statement")]
    [TestCase("en", "You left?", "YesNoQuestion")]
    [TestCase("en", "Do you know where it is?", "YesNoQuestion")]
    [TestCase("en", "Where is it?", "WhQuestion")]
    [TestCase("en", "What I want is tea.", "Statement")]
    [TestCase("en", "Stop it!", "Exclamation")]
    [TestCase("en", "If it rains, we stay.", "Continuation Statement")]
    [TestCase("en", "I bought apples, pears, plums and figs.", "ListItem ListItem Statement")]
    [TestCase("mk", "дали си дома", "YesNoQuestion")]
    [TestCase("mk", "Каде си?", "WhQuestion")]
    [TestCase("th", "กินข้าวไหมครับ", "YesNoQuestion")]
    [TestCase("th", "คุณชื่ออะไร", "WhQuestion")]
    [TestCase("th", "ผมไม่ได้กินอะไร", "Statement")]
    [TestCase("km", "តើអ្នកទៅផ្សារឬទេ។", "YesNoQuestion")]
    [TestCase("km", "តើអ្នកឈ្មោះអ្វី", "WhQuestion")]
    [TestCase("si", "ඔයා යනවාද", "YesNoQuestion")]
    [TestCase("si", "ඔයා කවුද", "WhQuestion")]
    public void TuneFollowsMarksAndQuestionWords(string code, string text, string expected) =>
        Assert.That(string.Join(' ', Analyze(code, text).Select(phrase => phrase.Tune)), Is.EqualTo(expected));

    [Test]
    public void BookmarkBetweenWordsIsNotSpokenAndAddsNoPause() =>
        Assert.That(Outline(Analyze("mk", new Fragment("добар"), Mark("3"), new Fragment("ден"))), Is.EqualTo("добар [3] ден ///"));

    [Test]
    public void BookmarkAfterASentenceStaysWithIt() =>
        Assert.That(Outline(Analyze("mk", new Fragment("Еден."), Mark("7"), new Fragment("Два."), Mark("8"))), Is.EqualTo("еден [7] /// два [8] ///"));

    [Test]
    public void BookmarksAloneArriveInOrderWithNoSentence()
    {
        var phrases = Analyze("th", [.. Enumerable.Range(0, 3000).Select(number => Mark($"{number}"))]);
        Assert.That(Outline(phrases), Is.EqualTo(string.Join(' ', Enumerable.Range(0, 3000).Select(number => $"[{number}]"))));
        Assert.That(phrases.Select(phrase => phrase.Opens), Is.All.Null);
    }

    [TestCase("mk", "Ако сакаш, дојди кај нас утре наутро во градот - со брат ти. Дали ќе дојдеш?")]
    [TestCase("en", "Dr. Smith said \"I read a book\" and left. Is it a good one, or not?")]
    [TestCase("si", "මම ගෙදර යනවා. ඔයා එනවාද?")]
    public void AWordPerFragmentEqualsTheWrittenSentence(string code, string text)
    {
        var (pieces, whole) = (Analyze(code, [.. text.Split(' ').SelectMany(word => new[] { Mark("m"), new Fragment(word) })]), Analyze(code, text));
        Assert.That(Outline(pieces).Replace("[m] ", "", StringComparison.Ordinal), Is.EqualTo(Outline(whole)));
        Assert.That((IpaOf(pieces), pieces.Select(phrase => phrase.Tune).ToArray()), Is.EqualTo((IpaOf(whole), whole.Select(phrase => phrase.Tune).ToArray())));
    }

    [Test]
    public void AnalysisRestartsAtAnySentence()
    {
        Fragment[] fragments = [new("Take 1 cup. \"Two\" is"), Mark("a"), new("next! Three."), new(FragmentKind.Alias, "x".AsMemory()) { Substitute = "Four. Five." }];
        var all = Analyze("en", fragments);
        var starts = Enumerable.Range(0, all.Count).Where(index => all[index].Opens is not null).ToList();
        Assert.That(starts, Has.Count.EqualTo(5));
        foreach (int index in starts)
            Assert.That(Outline(Analyzer.Analyze(fragments, Languages.Find("en"), ReadingOptions.Default, all[index].Opens.Start)), Is.EqualTo(Outline(all[index..])));
    }
}
