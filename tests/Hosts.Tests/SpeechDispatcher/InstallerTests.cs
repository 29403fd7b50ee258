using System.Runtime.Versioning;
using SapiVoices.Hosts.SpeechDispatcher;

namespace SapiVoices.Hosts.Tests.SpeechDispatcher;

[Platform("Linux")]
[SupportedOSPlatform("linux")]
public sealed class InstallerTests : SandboxedTests
{
    private const string Configuration = ".config/speech-dispatcher/speechd.conf";
    private const string Launcher = ".local/libexec/speech-dispatcher-modules/sd_sapivoices";

    [Test]
    public void AListOfModulesGainsOursAndIsRestoredByteForByte()
    {
        byte[] own = [.. "AddModule \"espeak-ng\" \"sd_espeak-ng\" \"espeak-ng.conf\"\nAudioOutputMethod \"alsa\"\nLanguageDefaultModule \"mk\" \"espeak-ng\"\n# caf"u8, 0xE9];
        string path = Sandbox.Write(Configuration, own);

        Sandbox.Run("speechd", "install");
        Sandbox.Run("speechd", "install");

        Assert.That(File.ReadAllLines(path), Has.Exactly(1).Contains("\"km\"").And.Exactly(1).Contains("\"mk\""));
        using (var server = new PrivateServer(Sandbox))
            Assert.That(server.Send("LIST OUTPUT_MODULES"), Is.SupersetOf(new[] { "espeak-ng", "sapivoices" }));
        Sandbox.Run("speechd", "uninstall");
        Assert.That(File.ReadAllBytes(path), Is.EqualTo(own));
    }

    [Test]
    public void UninstallingFromAFreshProfileLeavesNoFile()
    {
        Sandbox.Run("speechd", "install");
        Assert.That(Sandbox.PathOf(Launcher), Does.Exist);

        Sandbox.Run("speechd", "uninstall");

        Assert.That(Directory.GetFiles(Sandbox.Home, "*", SearchOption.AllDirectories), Is.Empty);
    }

    [TestCase("mk", "", "SymbolsPreproc \"no\"")]
    [TestCase("en", "", "BeginClient \"*:[Oo]rca:sapivoices\"")]
    [TestCase("mk", "LanguageDefaultModule \"mk\" \"rhvoice\"", "BeginClient \"*:[Oo]rca:sapivoices\"")]
    [TestCase("mk", "SymbolsPreproc \"most\"", "SymbolsPreproc \"most\"")]
    public void OtherClientsKeepTheServersSymbolsUnlessWeSpeakTheDesktopsLanguage(string desktop, string own, string firstRule)
    {
        string path = Sandbox.Write(Configuration, own);
        Sandbox.Variables["LC_ALL"] = $"{desktop}_XX.UTF-8";

        Sandbox.Run("speechd", "install");

        var rules = File.ReadLines(path).Where(line => line.Split(' ')[0] is "SymbolsPreproc" or "BeginClient").ToList();
        Assert.That(rules[0], Is.EqualTo(firstRule));
        Assert.That(rules.Contains("SymbolsPreproc \"no\""), Is.EqualTo(!own.Contains("most")));
    }

    [Test]
    public void TheLauncherSurvivesAnAwkwardPath()
    {
        string program = Sandbox.Write("it's $HOME/sapivoices", "#!/bin/sh\necho \"$@\"\n");
        File.SetUnixFileMode(program, UnixFileMode.UserRead | UnixFileMode.UserExecute);

        new ModuleInstaller(Sandbox.PathOf(".config"), Sandbox.PathOf(".local/share")).Install(program, ["km"]);

        Assert.That(Sandbox.RunProgram(Sandbox.PathOf(Launcher)).Output, Is.EqualTo("speechd module\n"));
    }

    [Test]
    public void AMissingServerIsNamed() => Assert.That(
        () => new ModuleInstaller(Sandbox.PathOf(".config"), Sandbox.PathOf(".local/share"), Sandbox.PathOf("etc")).Install(Sandbox.Program, ["km"]),
        Throws.Exception.With.Message.Contains("apt install speech-dispatcher"));
}
