namespace SapiVoices.Frontend.Tests.Normalization;

/// <summary>Stems, case endings, and units that come first.</summary>
public class SinhalaNumberTests
{
    [TestCase("450", "හාර සිය පනහ")]
    [TestCase("15,000", "පහළොස් දහස")]
    [TestCase("25,00,000", "විසි පන් ලක්ෂය")]
    [TestCase("30000000", "තුන් කෝටිය")]
    [TestCase("2.05", "දෙකයි දශම බින්දුවයි පහ")]
    public void UsesTheStemBeforeEachScaleWord(string text, string words) =>
        Assert.That(Spoken.Of("si", text), Is.EqualTo(words));

    [TestCase("20ක්", "විස්සක්")]
    [TestCase("7 කට", "හතකට")]
    [TestCase("5කුයි", "පහකුයි")]
    [TestCase("12 න්", "දොළහෙන්")]
    [TestCase("1948 දී", "එක් දහස් නව සිය හතලිස් අටේ දී")]
    [TestCase("1 වැනි", "පළමු වැනි")]
    [TestCase("25 වන", "විසි පස් වන")]
    [TestCase("20 වන විට", "විස්ස වන විට")]
    [TestCase("3 දෙනෙක්", "තුන් දෙනෙක්")]
    [TestCase("5 කතා", "පහ කතා")]
    public void TakesTheFormThatTheNextWordNeeds(string text, string words) =>
        Assert.That(Spoken.Of("si", text), Is.EqualTo(words));

    [TestCase("5% ක්", "සියයට පහක්")]
    [TestCase("සියයට 5%", "සියයට පහ")]
    [TestCase("60 km/h", "පැයට කිලෝමීටර් හැට")]
    [TestCase("රු. 10.50", "රුපියල් දහයයි ශත පනහ")]
    [TestCase("5 Rs.20/=", "පහ රුපියල් විස්ස")]
    [TestCase("ප.ව. 2.30 ට", "පස්වරු දෙකයි තිහට")]
    [TestCase("ක්\u200Dරි.ව. 5", "ක්\u200Dරිස්තු වර්ෂ පහ")]
    [TestCase("ක්රි.ව. 5", "ක්\u200Dරිස්තු වර්ෂ පහ")]
    public void SaysTheUnitFirst(string text, string words) =>
        Assert.That(Spoken.Of("si", text), Is.EqualTo(words));
}
