namespace SapiVoices.Benchmarks;

/// <summary>The news sentences of the public data, which say the same in every language.</summary>
internal sealed class Texts(string dataFolder)
{
    public static readonly string[] Languages = ["km", "th", "si", "mk"];

    public string[] Sentences(string language) => File.ReadAllLines(Path.Combine(dataFolder, "text", language, "sentences-ntrex.txt"));

    /// <summary>Different words, most frequent first.</summary>
    public string[] Words(string language) => language == "en"
        ? [.. Sentences(language).SelectMany(sentence => sentence.Split(' ')).Where(word => word.All(char.IsAsciiLetter)).Distinct()]
        : [.. File.ReadLines(Path.Combine(dataFolder, "text", language, language == "th" ? "frequencies-ttc.tsv" : "frequencies-unilex.tsv"))
            .Select(line => line.Split('\t')).OrderByDescending(row => double.Parse(row[1], null)).Select(row => row[0])];

    /// <summary>About so many bytes of UTF-8, from a given sentence on.</summary>
    public static string Join(string[] sentences, int first, int bytes)
    {
        var text = new System.Text.StringBuilder();
        for (int i = first; bytes > 0; i++)
        {
            string sentence = sentences[i % sentences.Length];
            text.Append(sentence).Append('\n');
            bytes -= System.Text.Encoding.UTF8.GetByteCount(sentence) + 1;
        }

        return text.ToString();
    }
}
