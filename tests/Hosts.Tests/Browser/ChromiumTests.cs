using System.Reflection;
using System.Runtime.InteropServices;
using SapiVoices.Hosts.Browser;

namespace SapiVoices.Hosts.Tests.Browser;

[Platform("Linux")]
public sealed class ChromiumTests : SandboxedTests
{
    /// <summary>The steps are in extension.test.js, which also leaves artifacts/browser-test/reading.png.</summary>
    [Test]
    public void TheExtensionWorksInChromiumAndPlaysTheLibrarysSamples()
    {
        string root = typeof(ChromiumTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "RepositoryRoot").Value;
        string results = Directory.CreateDirectory(Path.Combine(root, "artifacts/browser-test")).FullName;
        Sandbox.Variables["EXTENSION"] = BrowserExtension.Folder;
        Sandbox.Variables["RESULTS"] = results;
        Sandbox.Run("browser", "register");

        var (exitCode, output, errors) = Sandbox.RunProgram("node", Path.Combine(root, "tests/Hosts.Tests/Browser/extension.test.js"));

        Assert.That(exitCode, Is.Zero, output + errors);
        short[] played = MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(Path.Combine(results, "selection.pcm"))).ToArray();
        Assert.That(played, Is.EqualTo(Sandbox.Speak("th", [new Fragment("ไปโรงเรียนกับเพื่อน")])));
    }
}
