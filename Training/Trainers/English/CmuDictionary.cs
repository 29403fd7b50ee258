using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Text.RegularExpressions;
using SapiVoices.Frontend.Languages.English;

namespace SapiVoices.Trainers.English;

/// <summary>Reads the CMU Pronouncing Dictionary from its npm package, which is fetched into the cache once.</summary>
internal static partial class CmuDictionary
{
    private const string Package = "cmu-pronouncing-dictionary";
    private const string Version = "3.0.0";

    private static readonly Dictionary<string, string> Ipa = """
        AA:ɑ AE:æ AH:ʌ AO:ɔ AW:aʊ AY:aɪ EH:ɛ ER:ɝ EY:eɪ IH:ɪ IY:i OW:oʊ OY:ɔɪ UH:ʊ UW:u AH0:ə ER0:ɚ
        B:b CH:tʃ D:d DH:ð F:f G:ɡ HH:h JH:dʒ K:k L:l M:m N:n NG:ŋ P:p R:ɹ S:s SH:ʃ T:t TH:θ V:v W:w Y:j Z:z ZH:ʒ
        """.Split().Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>Each word's readings, the first one first. Words with no vowel are left out, since their entries guess at abbreviations.</summary>
    public static ILookup<string, string[]> Read(string cache) => Entry().Matches(ReadScript(cache))
        .Select(entry => (Word: entry.Groups["word"].Value, Phones: entry.Groups["phones"].Value))
        .Where(entry => entry.Word.Length == 1 || EnglishSpelling.HasVowel(entry.Word))
        .ToLookup(entry => entry.Word, entry => Array.ConvertAll(entry.Phones.Split(' ', StringSplitOptions.RemoveEmptyEntries), ToSymbol));

    private static string ToSymbol(string arpabet) =>
        Ipa.GetValueOrDefault(arpabet) ?? arpabet[^1] switch { '1' => "ˈ", '2' => "ˌ", _ => "" } + Ipa[arpabet[..^1]];

    private static string ReadScript(string cache)
    {
        string archive = Path.Combine(cache, $"{Package}-{Version}.tgz");
        if (!File.Exists(archive))
        {
            string command = $"npm pack --silent {Package}@{Version}";
            var shell = OperatingSystem.IsWindows() ? new ProcessStartInfo("cmd", ["/c", command]) : new ProcessStartInfo("sh", ["-c", command]);
            shell.WorkingDirectory = cache;
            using var npm = Process.Start(shell)!;
            npm.WaitForExit();
            if (npm.ExitCode != 0)
                throw new IOException($"'{command}' failed. Install Node.js, or put the package at {archive}.");
        }

        using var files = new TarReader(new GZipStream(File.OpenRead(archive), CompressionMode.Decompress));
        while (files.GetNextEntry() is { } file)
        {
            if (file is { Name: "package/index.js", DataStream: { } script })
                return new StreamReader(script).ReadToEnd();
        }

        throw new IOException($"{archive} holds no dictionary. Delete it and try again.");
    }

    [GeneratedRegex("""^  "(?<word>[a-z][a-z']*)(\(\d\))?": "(?<phones>[A-Z0-2 ]+)""", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
