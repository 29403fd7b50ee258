using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Conformance;

internal sealed class TextTests(Sample sample) : VoiceFixture(sample)
{
    [Test]
    public void Check09NothingBeyondTheCountedTextIsRead()
    {
        var speech = Engine.Speak(Frag.Say(Sample.Sentence) with { Beyond = Sample.Words[0] }, Frag.Bookmark("4") with { Beyond = "2" });

        Assert.That(speech.SoundsLike(Plain));
        Assert.That(speech.Bookmarks.Select(heard => (heard.Name, heard.WParam)), Is.EqualTo(new[] { ("4", 4L) }));
    }

    [TestCase(null)]
    [TestCase("")]
    [TestCase(" \r\n\t ")]
    public void Check10EmptyTextSucceedsWithoutSound(string? text)
    {
        var speech = Engine.Speak(Frag.Say(text));

        Assert.That((speech.Result, Acoustics.Rms(speech.Samples)), Is.EqualTo((0, 0)));
    }

    [Test]
    public void Check29UnicodeFormsSoundTheSame()
    {
        var composed = Engine.Speak(Sample.Spellings.Composed);

        Assert.That(composed.IsAudible() && Engine.SpeakAsNvda(Sample.Spellings.Other).SoundsLike(composed));
    }

    [Test]
    public void Check30LatinWordsAreAudible()
    {
        string text = $"{Sample.Words[0]} Firefox {Sample.Words[1]}";
        var speech = Engine.Speak(text);

        Assert.That(speech.Words[1].TextIn(text), Is.EqualTo("Firefox"));
        Assert.That(speech.SecondsAt(speech.Words[2].Offset - speech.Words[1].Offset), Is.InRange(0.3, 1.5));
        Assert.That(Acoustics.Rms(speech.AudioOfWord(1)), Is.GreaterThan(Acoustics.Rms(Plain.Samples) / 3));
    }

    [Test]
    public void Check30SpellingNamesEveryCharacter()
    {
        var ascii = Enumerable.Range(' ', 95).Select(code => $"{(char)code}").Where(character => !char.IsUpper(character[0]));
        string[] characters = [.. Sample.Characters, .. ascii, "😀", "👍🏽", "❤️", "\uE000"];

        var names = characters.ToDictionary(character => character, character => Engine.SpeakAsNvda(Frag.Spell(character)));

        Assert.That(names.Where(name => !name.Value.IsAudible()).Select(name => name.Key), Is.Empty);
        // Some share a name: native and ASCII digits, or two letters for one sound.
        int distinct = names.Values.DistinctBy(name => Convert.ToBase64String(MemoryMarshal.AsBytes(name.Samples.AsSpan()))).Count();
        Assert.That(distinct, Is.GreaterThan(characters.Length * 0.85));
    }

    [Test]
    public void Check31ThePunctuationFlagNamesMarks()
    {
        string text = $"{Sample.Words[0]}, {Sample.Words[1]}?";
        var named = Engine.Speak(new FakeSite { SpeakFlags = 0x40 }, text);

        Assert.That(named.Words.Select(word => word.TextIn(text)), Is.EqualTo(new[] { Sample.Words[0], ",", Sample.Words[1], "?" }));
        Assert.That(Engine.Speak(text).Words, Has.Count.EqualTo(2));
    }

    [Test]
    public void Check31MarkupIsNeverSaid([Values(FragAction.UnknownTag, FragAction.Section, (FragAction)99)] FragAction action) =>
        Assert.That(Engine.Speak(new Frag(action, "<mood value=\"happy\">"), Sample.Sentence).SoundsLike(Plain));

    [TestCase(null)]
    [TestCase("")]
    [TestCase("\u4E00\u4E01")]
    [TestCase("\u0001")]
    public void Check31UnusablePhonesFallBackToTheText(string? phoneIds) =>
        Assert.That(Engine.Speak(Frag.Pronounce(Sample.Words[0], phoneIds)).SoundsLike(Engine.Speak(Sample.Words[0])));

    [TestCase("ˈmi.nu", "tomato", TestName = "UniversalPhoneIdsReplaceTheText")]
    [TestCase("\u0020\u001C\u0008\u0001\u0021\u002C", "tomato", TestName = "AmericanPhoneIdsReplaceTheText")]
    [TestCase("ˈmi.nu", "", TestName = "PhoneIdsNeedNoText")]
    public void PhoneIdsAreSaid(string phoneIds, string text)
    {
        var speech = Engine.Speak(new FakeSite { Interest = FakeSite.InterestIn(EventId.Phoneme) }, Frag.Pronounce(text, phoneIds));

        Assert.That(string.Concat(speech.Events.Select(heard => (char)heard.LParam).Where(char.IsLetter)), Is.EqualTo("minu"));
    }

    [Test]
    public void ContextHintsChangeHowDigitsAreRead()
    {
        string Phones(Frag text) => string.Concat(
            Engine.Speak(new FakeSite { Interest = FakeSite.InterestIn(EventId.Phoneme) }, text).Events.Select(heard => (char)heard.LParam).Where(char.IsLetter));
        Frag Hinted(string text, string category) => Frag.Say(text) with { Category = category };

        Assert.That(Phones(Hinted("456", "number_digit")), Is.EqualTo(Phones("4 5 6")).And.Not.EqualTo(Phones("456")));
        Assert.That(Phones(Hinted("03/04/2025", "date_mdy")), Is.EqualTo(Phones(Hinted("04/03/2025", "date_dmy"))));
        Assert.That(Phones(Hinted("456", "no_such_context")), Is.EqualTo(Phones("456")));
    }

    [Test]
    public void Check32LoneSurrogatesLoseNoWords()
    {
        string text = $"\uDC00 {Sample.Words[0]} \uD83D {Sample.Words[1]} \0 \uFFFF \uD800";
        var speech = Engine.Speak(text, Frag.Spell("\uD83D"), Frag.Bookmark("\uD800"));

        Assert.That(speech.Result, Is.Zero);
        Assert.That(speech.Words.Select(word => (text + "\uD83D").Substring(word.Span.Position, word.Span.Length)), Is.SupersetOf(Sample.Words[..2]));
        Assert.That(speech.Bookmarks, Has.Count.EqualTo(1));
    }

    [Test]
    public void Check32AHundredThousandCharactersAreSpokenToTheEnd()
    {
        string text = Sample.Sentences(100_000 / Sample.Sentences(1).Length + 1);
        var speech = Engine.Speak(new FakeSite { Rate = 21 }, text, Frag.Bookmark("end"));

        Assert.That(speech.Words, Has.Count.EqualTo(text.Length / Sample.Sentences(1).Length * Sample.Words.Length));
        Assert.That((speech.Result, speech.Events[^1].Name), Is.EqualTo((0, "end")));
    }

    [Test]
    public void Check32AnUnbrokenHundredThousandCharactersStartAndStop([Values] bool digits)
    {
        string text = new(digits ? '7' : Sample.Words[0][0], 100_000);

        Assert.That(Engine.Speak(new FakeSite { Interruption = (2, site => site.Abort()) }, text).IsAudible());
    }
}
