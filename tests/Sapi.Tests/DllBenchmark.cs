using System.Diagnostics;

namespace SapiVoices.Sapi.Tests;

/// <summary>Times the published DLL through SAPI's engine interface, up to its first Write.</summary>
internal static class DllBenchmark
{
    private const int Loads = 9, WarmCalls = 301;

    public static void Run()
    {
        using var copy = new EngineCopy();
        Console.WriteLine($"Milliseconds to the first Write: medians of {Loads} fresh loads, and of {WarmCalls} warm calls");
        Console.WriteLine($"{"",-4}{"from LoadLibrary",18}{"first Speak alone",19}{"warm Speak",12}{"new voice, warm DLL",21}");
        foreach (var sample in Sample.All)
        {
            // The first is left out: it includes this host's own compiling, and the disk.
            var runs = Enumerable.Range(0, Loads + 1).Select(_ => LoadAndSpeak(copy, sample)).ToList()[1..];
            using var engine = copy.Dll.Create(sample.Language);
            double warm = Median(Enumerable.Range(0, WarmCalls).Select(_ => UntilFirstWrite(engine, sample, Stopwatch.GetTimestamp())));
            Console.WriteLine($"{sample,-4}{Median(runs.Select(run => run.FromLoad)),18:0.0}{Median(runs.Select(run => run.Speak)),19:0.0}"
                + $"{warm,12:0.00}{Median(runs.Select(run => run.Switch)),21:0.0}");
        }
    }

    /// <summary>A file under another name is another DLL, with a runtime of its own.</summary>
    private static (double FromLoad, double Speak, double Switch) LoadAndSpeak(EngineCopy copy, Sample sample)
    {
        var (cold, warmed) = (Duplicate(copy), new EngineDll(Duplicate(copy)));
        var other = Sample.All.First(each => each != sample);
        using (var before = warmed.Create(other.Language))
            before.Speak(other.Sentence);
        long start = Stopwatch.GetTimestamp();
        using var switched = warmed.Create(sample.Language);
        double switching = UntilFirstWrite(switched, sample, start);

        start = Stopwatch.GetTimestamp();
        using var engine = new EngineDll(cold).Create(sample.Language);
        double loading = Stopwatch.GetElapsedTime(start).TotalMilliseconds, total = UntilFirstWrite(engine, sample, start);
        return (total, total - loading, switching);
    }

    private static string Duplicate(EngineCopy copy)
    {
        string path = Path.Combine(copy.Folder, $"{Path.GetRandomFileName()}.dll");
        File.Copy(copy.DllPath, path);
        return path;
    }

    private static double UntilFirstWrite(RawEngine engine, Sample sample, long start)
    {
        double milliseconds = double.NaN;
        var site = new FakeSite { Interruption = (double.Epsilon, Stop) };
        engine.Speak(site, sample.Sentence);
        return milliseconds;

        void Stop(FakeSite writing)
        {
            milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            writing.Abort();
        }
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
