namespace SapiVoices.Benchmarks;

/// <summary>How time and memory grow with the amount of text and of use.</summary>
internal sealed class ScaleBenchmarks(Texts texts, string userFolder)
{
    private const int Megabyte = 1_000_000;

    /// <summary>Anonymous resident memory: mapped voice files are shared between processes, and not counted.</summary>
    private static double PrivateMegabytes =>
        double.Parse(File.ReadLines("/proc/self/status").Single(line => line.StartsWith("RssAnon:", StringComparison.Ordinal))[8..^2], null) * 1024 / Megabyte;

    public void Memory()
    {
        var (speaker, random) = (new OurSpeaker(new VoiceLibrary(userFolder: userFolder).Load("km")), new Random(1));
        string[] sentences = texts.Sentences("km");
        Console.Write("Private MB after each 20,000 Khmer utterances, aborted at random:");
        for (int i = 1; i <= 100_000; i++)
        {
            speaker.Speak(sentences[random.Next(sentences.Length)], random.Next(1, 20));
            if (i % 20_000 == 0)
                Console.Write($" {PrivateMegabytes:0.0}");
        }

        Console.WriteLine();
    }

    public void Analysis()
    {
        Console.WriteLine("CPU seconds of text analysis for 1 MB and for 10 MB");
        foreach (string language in Texts.Languages)
            Report($"{language} news", language, bytes => Texts.Join(texts.Sentences(language), 0, bytes));
        foreach (string language in Texts.Languages.Append("en"))
        {
            string[] words = texts.Words(language);
            Report($"{language} unbroken word", language == "en" ? "km" : language, bytes => Texts.Join(words, 0, bytes).Replace("\n", ""));
        }

        Report("unbroken number", "th", bytes => string.Concat(Enumerable.Repeat("1234567", bytes / 7)));
    }

    private void Report(string name, string language, Func<int, string> make)
    {
        double Measure(int bytes)
        {
            var library = new VoiceLibrary(userFolder: userFolder);
            var phrases = library.Analyzer.Analyze([new Fragment(make(bytes))], library.Load(language).Language, ReadingOptions.Default);
            return SpeedBenchmarks.CpuSeconds(() => _ = phrases.Count());
        }

        Console.WriteLine($"  {name}: {Measure(Megabyte):0.00}, {Measure(10 * Megabyte):0.00}; private memory {PrivateMegabytes:0} MB");
    }
}
