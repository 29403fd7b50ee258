using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Tests;

internal sealed class SyllabifierTests
{
    [TestCase("a . t a")]
    [TestCase("a . p r a")]
    [TestCase("a r . p a")]
    [TestCase("a n . t r a")]
    [TestCase("a t . t a")]
    [TestCase("a ŋ . a")]
    [TestCase("a . i")]
    [TestCase("p r̩ . v a")]
    [TestCase("p s t")]
    public void OnsetsRiseInSonority(string divided) =>
        Assert.That(IpaNotation.Format(Syllabifier.Split([.. IpaNotation.Parse(divided).SelectMany(syllable => syllable.Phones)])), Is.EqualTo(divided));
}
