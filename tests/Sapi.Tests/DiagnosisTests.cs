using System.Runtime.InteropServices;
using System.Xml.Linq;
using SapiVoices.Installer.Com;
using SapiVoices.Installer.Diagnosis;
using SapiVoices.Installer.Registration;
using SharpGen.Runtime;

namespace SapiVoices.Sapi.Tests;

/// <summary>What the doctor says of machines that Wine cannot be. A stand-in for SAPI's XML parser feeds the real engine.</summary>
internal sealed class DiagnosisTests
{
    [TestCase(Architecture.X64, 19045, true, "Both 64-bit and 32-bit")]
    [TestCase(Architecture.X86, 19045, false, "32-bit Windows")]
    [TestCase(Architecture.Arm64, 19045, false, "only x86 programs.*Narrator, do not list")]
    [TestCase(Architecture.Arm64, 26100, true, "only x64 and x86 programs.*Narrator, list them but get no speech")]
    public void EachWindowsIsToldWhichProgramsCanUseTheVoices(Architecture processor, int build, bool runsX64, string audience)
    {
        var windows = new WindowsKind(processor, build);

        Assert.That(windows.RunsX64, Is.EqualTo(runsX64));
        Assert.That(windows.Audience, Does.Match(audience));
    }

    [Test]
    public void NvdasXmlPassesInEveryLanguage([ValueSource(typeof(Sample), nameof(Sample.All))] Sample sample) =>
        Assert.That(Diagnose(sample.Language, each => each), Does.Match("^OK: .* speaks NVDA's XML.\nOK: .* marked as English.$"));

    [Test]
    public void EachFaultOfSapiIsNamed()
    {
        static string Without(params FragAction[] lost) => Diagnose("mk", each => lost.Contains(each.Action) ? null : each);

        Assert.That(Diagnose("mk", each => each with { Volume = 0 }), Does.StartWith("Problem: It is silent"));
        Assert.That(Without(FragAction.Bookmark), Does.StartWith("Problem: It loses bookmarks"));
        Assert.That(Without(FragAction.Silence, FragAction.SpellOut), Does.Contain("leaves something"));
        Assert.That(Diagnose("mk", each => each.Milliseconds > 0 ? Frag.Spell("silence msec") : each), Does.Contain("says more"));
        Assert.That(Diagnose("mk", _ => throw new SharpGenException(Result.Fail)), Does.Contain("XML with error 0x80004005"));
        Assert.That(Diagnose("mk-male", each => each, englishVoice: "mk-female"), Does.Match("\nNote: .*turn off 'Automatic language"));
    }

    private static string Diagnose(string language, Func<Frag, Frag> damage, string englishVoice = null)
    {
        var library = new VoiceLibrary(Path.Combine(Published.Folder, "VoiceData"));
        var checks = new NvdaChecks("It", library.Describe(language), library.Load(language).SampleRate, xml =>
        {
            using var engine = Published.Engine.Create(xml.Contains("langid=\"409\"") ? englishVoice ?? language : language);
            var speech = engine.SpeakAsNvda([.. Parse(XElement.Parse($"<sapi>{xml}</sapi>"), Frag.Say("")).Select(damage).OfType<Frag>()]);
            byte[] audio = MemoryMarshal.AsBytes(speech.Samples.AsSpan()).ToArray();
            return new SapiRecording(audio, [.. speech.Bookmarks.Select(mark => (int)mark.WParam)]);
        });
        return string.Join('\n', checks.Run());
    }

    private static IEnumerable<Frag> Parse(XElement parent, Frag state) => parent.Nodes().SelectMany(node => node switch
    {
        XText text => [state with { Text = text.Value }],
        XElement { Name.LocalName: "Bookmark" } mark => [Frag.Bookmark((string)mark.Attribute("Mark"))],
        XElement { Name.LocalName: "silence" } silence => [Frag.Silence((uint)silence.Attribute("msec"))],
        XElement { Name.LocalName: "pitch" } pitch => Parse(pitch, state with { Pitch = (int)pitch.Attribute("absmiddle") }),
        XElement { Name.LocalName: "spell" } spell => Parse(spell, state with { Action = FragAction.SpellOut }),
        XElement { Name.LocalName: "lang" } marked => Parse(marked, state),
        _ => throw new FormatException($"SAPI does not know {node}."),
    });
}
