// A small native client for the x86 engine, quick enough for an emulated machine, where NUnit and a JIT are not.
// Usage: SapiVoices.Sapi.Probe FOLDER, which holds the DLL, its data, and LANGUAGE.txt with LANGUAGE.wav as x64 code says it.
using SapiVoices.Sapi.Probe;

string folder = Path.GetFullPath(args[0]);
Environment.SetEnvironmentVariable("SAPIVOICES_HOME", Path.Combine(folder, "profile"));

var (passed, failed) = (0, 0);
foreach (var (name, holds) in new EngineChecks(folder).All().Concat(RuntimeChecks.All()))
{
    // The name comes first, so that a hang shows where it is.
    Console.Write($"{name}: ");
    bool ok = false;
    try
    {
        ok = holds();
    }
    catch (Exception error)
    {
        Console.WriteLine(error);
    }

    Console.WriteLine(ok ? "yes" : "NO");
    _ = ok ? passed++ : failed++;
}

Console.WriteLine($"{passed} passed, {failed} failed");
return failed;
