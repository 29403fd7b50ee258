using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Tests;

internal sealed class PhoneTests
{
    [TestCase("tɕʰ", Manner.Affricate, Traits.Aspirated)]
    [TestCase("ᵐb", Manner.Stop, Traits.Prenasalised)]
    [TestCase("r̩", Manner.Trill, Traits.Syllabic)]
    [TestCase("aː", Manner.Vowel, Traits.Long)]
    public void DiacriticsAddTraits(string symbol, Manner manner, Traits trait)
    {
        var phone = Phone.Parse(symbol);
        Assert.That((phone.Manner, phone.Has(trait)), Is.EqualTo((manner, true)));
    }

    [Test]
    public void DiphthongIsOnePhoneWrittenAsTwoVowels()
    {
        var word = IpaNotation.Parse("ˈ s ɯa ˩˩˦");
        Assert.That(word[0].Phones, Has.Length.EqualTo(2));
        Assert.That(IpaNotation.Format(word), Is.EqualTo("ˈ s ɯ a ˩˩˦"));
    }
}
