using static SapiVoices.Sapi.Tests.Installed.Machine;

namespace SapiVoices.Sapi.Tests.Installed;

internal sealed class RegistrationTests
{
    private const string Neighbour = $@"{TokensKey}\SomeOtherVendorsVoice";

    [OneTimeSetUp]
    public void CheckMachine() => RequireFreeRegistry();

    [SetUp]
    public void Register() => Assert.That(Published.Engine.Call("DllRegisterServer"), Is.Zero);

    [TearDown]
    public void Unregister()
    {
        Published.Engine.Call("DllUnregisterServer");
        View64.DeleteSubKeyTree(Neighbour, throwOnMissingSubKey: false);
    }

    [Test]
    public void Check05TheClassIsRegisteredInItsOwnViewOnly()
    {
        Assert.That(View64.EnginePath(), Is.EqualTo(Published.DllPath));
        Assert.That(View64.Value($@"{ClassKey}\InprocServer32", "ThreadingModel"), Is.EqualTo("Both"));
        Assert.That(View64.ListedVoices(), Is.EquivalentTo(ShippedVoices));
        Assert.That(View32.EnginePath(), Is.Null);
        Assert.That(View32.ListedVoices(), Is.Empty);
    }

    [TestCaseSource(typeof(Sample), nameof(Sample.All))]
    public void Check05TokensHoldWhatHostsLookFor(Sample sample)
    {
        string[] voices = [.. ShippedVoices.Where(voice => voice.StartsWith(sample.Language, StringComparison.Ordinal))];

        Assert.That(voices, Is.Not.Empty);
        foreach (string voice in voices)
        {
            string token = $@"{TokensKey}\SapiVoices_{voice}", gender = voice.EndsWith("female", StringComparison.Ordinal) ? "Female" : "Male";
            Assert.That(View64.Value(token), Does.Match($"^SapiVoices [A-Z][a-z]+ {gender}$"));
            Assert.That(new Guid((string)View64.Value(token, "CLSID")), Is.EqualTo(EngineDll.ClassId));
            Assert.That(View64.Value(token, "Voice"), Is.EqualTo(voice));
            Assert.That(
                new[] { "Name", "Language", "Gender", "Age", "Vendor" }.Select(name => View64.Value($@"{token}\Attributes", name)),
                Is.EqualTo(new[] { View64.Value(token), sample.Lcid, gender, "Adult", "SapiVoices" }));
            foreach (string dialog in new[] { "EngineProperties", "AddRemoveWord" })
                Assert.That(new Guid((string)View64.Value($@"{token}\UI\{dialog}", "CLSID")), Is.EqualTo(EngineDll.ClassId));
        }
    }

    [Test]
    public void Check05RemovalDeletesOnlyOurKeys()
    {
        using (var neighbour = View64.CreateSubKey(Neighbour))
            neighbour.SetValue("", "Theirs");

        Assert.That(Published.Engine.Call("DllUnregisterServer"), Is.Zero);

        Assert.That(View64.ListedVoices(), Is.Empty);
        Assert.That(View64.OpenSubKey(ClassKey), Is.Null);
        Assert.That(View64.Value(Neighbour), Is.EqualTo("Theirs"));
    }
}
