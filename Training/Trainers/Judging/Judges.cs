using System.Diagnostics;
using SapiVoices.Builder.Audio;

namespace SapiVoices.Trainers.Judging;

/// <summary>Plays recordings to the three outside judges, which docs/figures.md describes, and gives what each prints.</summary>
internal sealed class Judges(TrainingContext context)
{
    /// <summary>The rows of one of the judges' lists. Each starts with its text.</summary>
    public List<string[]> Items(string list) => [.. File.ReadLines(context.JudgesFile("listening", list)).Select(line => line.Split('\t'))];

    /// <summary>The news sentences that <c>natural</c> would choose: part 0 to report on, part 1 to choose settings on.</summary>
    public IEnumerable<string> Sentences(string language, int part) => File.ReadLines(context.TextFile(language, "sentences-ntrex.txt"))
        .Where(line => line.Length is >= 45 and <= 95 && !line.Any(c => char.IsDigit(c) || c == '"' || char.IsAsciiLetter(c)))
        .Where((_, index) => index % 4 == part).Take(20);

    public string Listen(string language, string items, IEnumerable<Recording> sounds) =>
        Run("listen", sounds, folder => [language, "--recordings", folder, "--items", items]);

    public string Natural(IEnumerable<Recording> sounds) =>
        Run("natural", sounds, folder => ["--recordings", .. Directory.GetFiles(folder)]);

    public string Ear(string language, IEnumerable<string[]> items, IEnumerable<Recording> sounds) => Run("ear", sounds, folder =>
    {
        string list = Path.Combine(folder, "items.tsv");
        File.WriteAllLines(list, items.Select((item, number) => $"{item[0]}\t{item[1]}\t{number}"));
        return [language, "--recordings", folder, "--items", list];
    });

    private string Run(string judge, IEnumerable<Recording> sounds, Func<string, string[]> arguments)
    {
        var folder = Directory.CreateTempSubdirectory("sapivoices-" + judge);
        try
        {
            foreach (var (number, sound) in sounds.Index())
                File.WriteAllBytes(Path.Combine(folder.FullName, $"{number}.wav"), sound.ToWave());
            var start =
                new ProcessStartInfo(context.JudgesFile("tools", judge), arguments(folder.FullName)) { RedirectStandardOutput = true };
            using var process = Process.Start(start)!;
            string printed = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? string.Join("; ", printed.Trim().Split('\n').Reverse())
                : throw new IOException($"{judge} ended with code {process.ExitCode}.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
