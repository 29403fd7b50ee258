using System.Diagnostics;
using System.Text;

namespace SapiVoices.Cli.Tests;

/// <summary>Runs the real program, in a folder that is also its user profile.</summary>
internal abstract class CommandFixture
{
    protected string Home { get; private set; }

    /// <summary>Added to the program's environment.</summary>
    protected Dictionary<string, string> Variables { get; } = [];

    [SetUp]
    public void CreateHome()
    {
        Home = Directory.CreateTempSubdirectory("sapivoices").FullName;
        Variables.Clear();
        Variables["SAPIVOICES_HOME"] = Home;
    }

    [TearDown]
    public void DeleteHome() => Directory.Delete(Home, recursive: true);

    protected string PathOf(string name) => Path.Combine(Home, name);

    protected Outcome Run(params string[] arguments) => Pipe("", arguments);

    protected Outcome Pipe(string input, params string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [Path.Combine(AppContext.BaseDirectory, "sapivoices.dll"), .. arguments])
        {
            WorkingDirectory = Home,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return new Outcome(process.ExitCode, output.ToArray(), errors.Result);
    }

    protected sealed record Outcome(int ExitCode, byte[] Bytes, string Errors)
    {
        /// <summary>What a successful run wrote.</summary>
        public string Output => ExitCode == 0 ? Encoding.UTF8.GetString(Bytes).ReplaceLineEndings("\n") : throw new AssertionException($"Exit code {ExitCode}: {Errors}");

        public void AssertRefused(string cause)
        {
            Assert.That(ExitCode, Is.Not.Zero);
            Assert.That(Errors, Does.Contain(cause).And.Not.Contain("   at "));
            Assert.That(Bytes, Is.Empty);
        }
    }
}
