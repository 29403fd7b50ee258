namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class TokenTests : AnalyzerFixture
{
    [Test]
    public void LatinWordInThaiTextIsReadInEnglish()
    {
        var words = WordsOf(Analyze("th", "เปิด Firefox"));
        Assert.That(words.Select(word => word.Language.Code), Is.EqualTo(new[] { "th", "en" }));
        Assert.That(IpaOf(Analyze("th", "เปิด Firefox")), Does.Contain("p ɤː t ˨˩ | ˈ f a ɪ").And.EndWith("k s"));
    }

    [Test]
    public void EachScriptGoesToItsLanguage() => Assert.That(
        WordsOf(Analyze("mk", "ден แมว ទឹក මම cat")).Select(word => word.Language.Code),
        Is.EqualTo(new[] { "mk", "th", "km", "si", "en" }));

    [Test]
    public void SinhalaWordsKeepTheirSpans()
    {
        var words = WordsOf(Analyze("si", "මම ගෙදර යනවා"));
        Assert.That(words.Select(word => (word.Source.Start, word.Source.Length)), Is.EqualTo(new[] { (0, 2), (3, 4), (8, 4) }));
        Assert.That(string.Join(' ', words.Select(word => string.Concat(word.Syllables.SelectMany(syllable => syllable.Phones)))), Is.EqualTo("mamə ɡedərə janəʋaː"));
    }

    [Test]
    public void WordsOfANumberShareItsSpanInTheCallersText()
    {
        var words = WordsOf(Analyze("en", new Fragment(FragmentKind.Text, "go \u200E125".AsMemory(), 40)));
        Assert.That(words.Skip(1).Select(word => (word.Source.Start, word.Source.Length)).Distinct(), Is.EqualTo(new[] { (44, 3) }));
    }

    [Test]
    public void ZeroWidthSpacesBelongToNoWord() => Assert.That(
        WordsOf(Analyze("km", "ខ្ញុំ\u200Bទៅ\u200Bផ្សារ")).Select(word => (word.Source.Start, word.Source.Length)),
        Is.EqualTo(new[] { (0, 5), (6, 2), (9, 5) }));

    [TestCase("en", "Ｈｅｌｌｏ　１２！", "Hello 12!")]
    [TestCase("en", "\uFEFFhel\u00ADlo\u0007\u202Aworld", "hello world")]
    [TestCase("en", "cafe\u0301 ﬁle 𝐛𝐨𝐥𝐝", "café file bold")]
    [TestCase("en", "\e[1;32mgreen\e[0mer grass", "greener grass")]
    [TestCase("en", "don’t", "don't")]
    [TestCase("en", "page ٣٤", "page 34")]
    [TestCase("en", "page ⅷ", "page 8")]
    [TestCase("mk", "к\u0301ерка г\u0301авол", "ќерка ѓавол")]
    [TestCase("mk", "Cкoпje e град и сè", "Скопје е град и сѐ")]
    [TestCase("th", "ท\u0E4D\u0E32งาน", "ทำงาน")]
    [TestCase("si", "ක\u0DD9\u0DCFළඹ", "කොළඹ")]
    public void OtherWaysOfTypingSoundTheSame(string code, string typed, string clean) =>
        Assert.That(IpaOf(Analyze(code, typed)), Is.EqualTo(IpaOf(Analyze(code, clean))));

    [Test]
    public void LatinWordWithCyrillicEndingStaysEnglish() =>
        Assert.That(WordsOf(Analyze("mk", "Windowsот")).Select(word => word.Language.Code), Is.EqualTo(new[] { "en", "mk" }));

    [TestCase("Αθήνα", "athina")]
    [TestCase("北京", "bei jing")]
    public void OtherScriptsAreTransliterated(string text, string expected) => Assert.That(TextOf(Analyze("th", text)), Is.EqualTo(expected));

    [TestCase("th", "เดินช้าๆ", "เดิน ช้า ช้า")]
    [TestCase("th", "เดินช้า ๆ", "เดิน ช้า ช้า")]
    [TestCase("km", "ផ្សេងៗ", "ផ្សេង ផ្សេង")]
    public void RepetitionSignRepeatsTheWordBefore(string code, string text, string expected) => Assert.That(TextOf(Analyze(code, text)), Is.EqualTo(expected));

    [TestCase("th", "ในปีพ.ศ.2560", "ในปี พ.ศ. 2560")]
    [TestCase("th", "กับดร.สมชาย", "กับ ดร. สมชาย")]
    [TestCase("th", "พบดร.สมชาย", "พบ ดร. สมชาย")]
    [TestCase("th", "ดีมาก.", "ดีมาก")]
    [TestCase("th", "ผลไม้ฯลฯ", "ผลไม้ ฯลฯ")]
    public void AbbreviationIsFoundInsideAnUnspacedRun(string code, string joined, string spaced) =>
        Assert.That(TextOf(Analyze(code, joined)), Is.EqualTo(TextOf(Analyze(code, spaced))));

    [TestCase(PunctuationLevel.None, "salt pepper plus oil please")]
    [TestCase(PunctuationLevel.Some, "salt and pepper plus oil please")]
    [TestCase(PunctuationLevel.Most, "salt and pepper plus left paren oil right paren please")]
    [TestCase(PunctuationLevel.All, "salt and pepper plus left paren oil right paren comma please dot")]
    public void LevelChoosesWhichMarksAreNamed(PunctuationLevel level, string expected) =>
        Assert.That(TextOf(Analyze("en", "salt&pepper + (oil), please.", level)), Is.EqualTo(expected));

    [Test]
    public void LongRowOfOneSymbolIsCounted() => Assert.That(TextOf(Analyze("en", "top ==========")), Is.EqualTo("top ten equals"));

    [Test]
    public void AliasIsSaidWithTheSpanOfItsText()
    {
        var words = WordsOf(Analyze("en", new Fragment(FragmentKind.Alias, "W3".AsMemory(), 7) { Substitute = "the web" }));
        Assert.That(words.Select(word => (word.Text, word.Source.Start, word.Source.Length)), Is.EqualTo(new[] { ("the", 7, 2), ("web", 7, 2) }));
    }

    [TestCase("ˈdɔɡ", "ˈ d ɔ ɡ")]
    [TestCase("42!", "ˈ k æ t")]
    [TestCase(null, "ˈ k æ t")]
    public void PhonemesAreSaidIfTheyAreUsable(string? ipa, string expected) =>
        Assert.That(IpaOf(Analyze("en", new Fragment(FragmentKind.Phonemes, "cat".AsMemory()) { Substitute = ipa })), Is.EqualTo(expected));

    [Test]
    public void FragmentChoosesLanguageHintAndStyle()
    {
        var style = new SpeechStyle { Pitch = 2 };
        var words = WordsOf(Analyze("th", new Fragment("12") { Language = "en-US", Hint = "number_digit", Style = style }, new Fragment("3")));
        Assert.That(words.Select(word => (word.Text, word.Style.Pitch)), Is.EqualTo(new[] { ("one", 2.0), ("two", 2.0), ("สาม", 1.0) }));
    }

    [Test]
    public void FunctionWordIsMarkedUnlessItStandsLast() =>
        Assert.That(WordsOf(Analyze("en", "the cat wants to")).Select(word => word.IsFunctionWord), Is.EqualTo(new[] { true, false, false, false }));
}
