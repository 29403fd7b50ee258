using System.Diagnostics;

namespace SapiVoices.Benchmarks;

/// <summary>Our speed beside that of eSpeak NG and Flite, in the same run.</summary>
internal sealed class SpeedBenchmarks(Texts texts, string userFolder)
{
    public static double CpuSeconds(Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    public void Throughput()
    {
        Console.WriteLine("Seconds of audio per CPU second, over 300 different sentences");
        double Measure(ISpeaker speaker, string language)
        {
            string[] sentences = texts.Sentences(language)[..300];
            double audio = 0, cpu = CpuSeconds(() => audio = sentences.Sum(speaker.SpeakAll));
            return audio / cpu;
        }

        foreach (string language in Texts.Languages)
        {
            string peer = ESpeak.LanguageFor(language);
            double ours = Measure(Ours(language), language), theirs = Measure(new ESpeak(peer), peer);
            Console.WriteLine($"  {language}: {ours:0}; eSpeak NG {peer} {theirs:0}; ratio {ours / theirs:0.00}");
        }

        Console.WriteLine($"  Flite en: {Measure(new Flite(), "en"):0}");
    }

    public void Latency()
    {
        Console.WriteLine("Milliseconds to the first audio, warm, median and 99th percentile of 1,000 different texts");
        static string Measure(ISpeaker speaker, Func<int, string> text)
        {
            for (int i = 1000; i < 1200; i++)
                speaker.FirstAudio(text(i));
            double[] times = [.. Enumerable.Range(0, 1000).Select(i => speaker.FirstAudio(text(i)).TotalMilliseconds).Order()];
            return $"{times[500]:0.00} / {times[990]:0.00}";
        }

        string Both(ISpeaker speaker, string language)
        {
            string[] words = texts.Words(language), sentences = texts.Sentences(language);
            return $"word {Measure(speaker, i => words[i])}, 100 KB {Measure(speaker, i => Texts.Join(sentences, i, 100_000))}";
        }

        foreach (string language in Texts.Languages)
        {
            string peer = ESpeak.LanguageFor(language);
            Console.WriteLine($"  {language}: {Both(Ours(language), language)}; eSpeak NG {peer} {Both(new ESpeak(peer), peer)}");
        }

        string[] english = texts.Words("en");
        Console.WriteLine($"  Flite en: word {Measure(new Flite(), i => english[i])}");
    }

    public void Startup(string commandLine)
    {
        Console.WriteLine("Milliseconds from process start to a finished one-word WAV, median of 41");
        string wav = Path.Combine(userFolder, "word.wav");
        double Measure(string program, params string[] arguments) => Enumerable.Range(0, 41).Select(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { Environment = { ["SAPIVOICES_HOME"] = userFolder } })!;
            process.WaitForExit();
            return process.ExitCode == 0 ? Stopwatch.GetElapsedTime(start).TotalMilliseconds : throw new InvalidOperationException($"{program} failed.");
        }).Order().ElementAt(20);

        foreach (string language in Texts.Languages)
        {
            string peer = ESpeak.LanguageFor(language);
            double ours = Measure(commandLine, "say", "--voice", language, "--output", wav, texts.Words(language)[200]);
            double theirs = Measure("espeak-ng", "-v", peer, "-w", wav, texts.Words(peer)[200]);
            Console.WriteLine($"  {language}: {ours:0.0}; eSpeak NG {peer} {theirs:0.0}; ratio {ours / theirs:0.00}");
        }

        Console.WriteLine($"  Flite en: {Measure("flite", "-voice", "kal16", "-t", "window", "-o", wav):0.0}");
    }

    private OurSpeaker Ours(string language) => new(new VoiceLibrary(userFolder: userFolder).Load(language));
}
