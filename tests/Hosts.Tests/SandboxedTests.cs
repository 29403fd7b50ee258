namespace SapiVoices.Hosts.Tests;

/// <summary>Gives each test a home folder of its own.</summary>
public abstract class SandboxedTests
{
    private protected Sandbox Sandbox { get; private set; }

    [SetUp]
    public void CreateSandbox() => Sandbox = new Sandbox();

    [TearDown]
    public void DeleteSandbox() => Sandbox.Dispose();
}
