using System.Security;
using System.Text;
using System.Xml;
using NUnit.Framework.Api;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using SapiVoices.Sapi.Tests.Installed;

namespace SapiVoices.Sapi.Tests;

/// <summary>Runs the tests without the SDK, under Wine or on Windows.</summary>
internal sealed class Program : ITestListener
{
    public void TestStarted(ITest test)
    {
    }

    public void TestFinished(ITestResult result)
    {
        if (!result.Test.IsSuite && result.ResultState.Status != TestStatus.Passed)
            Console.WriteLine($"{result.ResultState.Status} {result.FullName}\n{result.Message}\n{result.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("SapiVoices"))}");
    }

    public void TestOutput(TestOutput output) => Console.Write(output.Text);

    public void SendMessage(TestMessage message)
    {
    }

    private static int Main(string[] arguments)
    {
        Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true });
        switch (arguments)
        {
            case ["test", var report, var pattern]:
                return RunTests(report, pattern);
            case ["evaluate", .. var texts]:
                return ReadingEvaluation.Run(texts);
            case ["bench"]:
                DllBenchmark.Run();
                return 0;
            default:
                Console.Error.WriteLine("Usage: test REPORT.xml NAME-REGEX | evaluate LANGUAGE.txt... | bench");
                return 2;
        }
    }

    private static int RunTests(string report, string pattern)
    {
        var runner = new NUnitTestAssemblyRunner(new DefaultTestAssemblyBuilder());
        runner.Load(typeof(Program).Assembly, new Dictionary<string, object>());
        var result = runner.Run(new Program(), TestFilter.FromXml($"<filter><test re='1'>{SecurityElement.Escape(pattern)}</test></filter>"));
        using (var writer = XmlWriter.Create(report, new XmlWriterSettings { Indent = true }))
            result.ToXml(recursive: true).WriteTo(writer);
        Console.WriteLine($"SAPI tests: {result.PassCount} of {result.TotalCount} passed.");
        return result.ResultState.Status == TestStatus.Failed ? 1 : 0;
    }
}
