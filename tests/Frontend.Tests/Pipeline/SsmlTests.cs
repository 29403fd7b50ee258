namespace SapiVoices.Frontend.Tests.Pipeline;

internal sealed class SsmlTests : AnalyzerFixture
{
    [TestCase("<speak>one<break time='700ms'/>two<mark name='m'/></speak>", "one _ two [m] ///")]
    [TestCase("<p><s>one</s><s>two</s></p>", "one /// two ///")]
    [TestCase("<sub alias='world wide web'>W<mark name='m'/>WW</sub>", "world wide web [m] ///")]
    [TestCase("<say-as interpret-as='characters'>ok</say-as> go", "o / k go ///")]
    [TestCase("<say-as interpret-as='digits'>12</say-as>", "one two ///")]
    [TestCase("<say-as interpret-as='ordinal'>3</say-as>", "third ///")]
    [TestCase("<lang xml:lang='th-TH'>3</lang> 3", "สาม three ///")]
    [TestCase("<audio src='a.wav'>bell<desc>not said</desc></audio>", "bell ///")]
    [TestCase("<?xml version='1.0'?>\n<!DOCTYPE speak SYSTEM 'synthesis.dtd'>\n<speak>\n  one\n\n  Two\n</speak>", "one two ///")]
    public void ElementsShapeWhatIsSaid(string ssml, string expected) => Assert.That(Outline(Analyze("en", [.. Ssml.Parse(ssml)])), Is.EqualTo(expected));

    [Test]
    public void PhonemeReplacesTheReading() => Assert.That(IpaOf(Analyze("en", [.. Ssml.Parse("<phoneme ph='ˈdɔɡ'>cat</phoneme>")])), Is.EqualTo("ˈ d ɔ ɡ"));

    [Test]
    public void BreakKeepsItsLength() => Assert.That(Ssml.Parse("<break time='1.5s'/>")[0].Silence, Is.EqualTo(TimeSpan.FromMilliseconds(1500)));

    [Test]
    public void StylesNestAndEnd()
    {
        var styles = Ssml.Parse("<voice name='si'><prosody rate='200%' pitch='+12st'><prosody rate='-25%' volume='silent'>a</prosody>b</prosody></voice>c")
            .Select(fragment => (fragment.Style.Rate, fragment.Style.Pitch, fragment.Style.Volume, fragment.Style.Voice));
        Assert.That(styles, Is.EqualTo(new[] { (1.5, 2.0, 0.0, "si"), (2.0, 2.0, 1.0, "si"), (1.0, 1.0, 1.0, null) }));
    }

    [Test]
    public void WordsIndexTheMarkupDespiteEntitiesAndLineEnds()
    {
        const string Markup = "<speak>\r\n salt &amp; pepper\r\n<!-- no -->and <![CDATA[oil]]> <sub alias='thyme'>herb</sub>\r&#x1F600;&#1076;&#1072; now</speak>";
        var written = WordsOf(Analyze("en", [.. Ssml.Parse(Markup)])).Select(word => Markup[word.Source.Start..word.Source.End]);
        Assert.That(written, Is.EqualTo(new[] { "salt", "&amp;", "pepper", "and", "oil", "herb", "&#x1F600;", "&#x1F600;", "&#1076;&#1072;", "now" }));
    }

    [TestCase("<speak>\n<s>one</speak>", "Line 2")]
    [TestCase("<prosody rate='quick'>a</prosody>", "'quick' is not a rate")]
    [TestCase("<break time='-1s'/>", "'-1s' is not a time")]
    [TestCase("<mark/>", "'name'")]
    [TestCase("<!DOCTYPE speak [<!ENTITY e SYSTEM 'notes.txt'>]><speak>&e;</speak>", "undeclared entity")]
    public void BadMarkupIsRefusedWithItsCause(string ssml, string cause) =>
        Assert.That(() => Ssml.Parse(ssml), Throws.TypeOf<FormatException>().With.Message.Contains(cause));
}
