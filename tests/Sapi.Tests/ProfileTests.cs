namespace SapiVoices.Sapi.Tests;

/// <summary>What the user changes in their profile reaches an engine that is already running.</summary>
internal sealed class ProfileTests
{
    private const string Text = "Добар ден, имате 456 пораки";

    private EngineCopy copy;
    private RawEngine engine;
    private Recording plain;

    [SetUp]
    public void StartEngine()
    {
        copy = new EngineCopy();
        engine = copy.Dll.Create("mk");
        plain = engine.Speak(Text);
    }

    [TearDown]
    public void StopEngine()
    {
        engine?.Dispose();
        copy?.Dispose();
    }

    [Test]
    public void BoostTakesTheTopRateToSixTimes()
    {
        copy.WriteSettings("version = 1\nboost = 2");

        Assert.That(plain.Seconds / engine.Speak(new FakeSite { Rate = 10 }, Text).Seconds, Is.EqualTo(6).Within(10).Percent);
    }

    [Test]
    public void PunctuationAndDigitsFollowTheSettings()
    {
        var digits = engine.Speak(Frag.Say("456") with { Category = "number_digit" });

        copy.WriteSettings("version = 1\npunctuation = all\ndigits = on");

        Assert.That(engine.Speak(Text).Words.Select(word => word.TextIn(Text)), Does.Contain(","));
        Assert.That(engine.Speak("456").SoundsLike(digits));
    }

    [Test]
    public void DamagedSettingsGiveDefaultsAndOneLogLine()
    {
        copy.WriteSettings("version = 1\nboost = 2\n\0\0\0");

        Assert.That(engine.Speak(Text).SoundsLike(plain) && engine.Speak(Text).SoundsLike(plain));
        Assert.That(copy.Log.Split('\n', StringSplitOptions.RemoveEmptyEntries), Has.One.Items.And.All.Contains("settings.txt").And.All.Contains("line 3"));
    }

    [Test]
    public void EvenTheDebugLogHoldsNoSpokenText()
    {
        copy.WriteSettings("version = 1\nlog = debug");

        engine.Speak("лозинка swordfish", Frag.Bookmark("secret"));

        Assert.That(copy.Log, Does.Contain("Spoke 2 fragments").And.Not.Contain("лозинка").And.Not.Contain("swordfish").And.Not.Contain("secret"));
    }
}
