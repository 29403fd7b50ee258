using SapiVoices.Frontend.Storage;
using static SapiVoices.Trainers.Samples.HtmlPage;

namespace SapiVoices.Trainers.Samples;

internal static class SamplePages
{
    private static readonly (string Kind, string Title, int Rate)[] Samples =
    [
        ("statement", "A statement", 1), ("statement", "Twice as fast", 2), ("question", "A question", 1), ("numbers", "Numbers", 1), ("english", "With English", 1),
    ];

    [TrainingTask("make-samples", "Writes a page of samples of every voice, and a listening test for each language [FOLDER [FILE.voice...]]")]
    public static void Make(TrainingContext context)
    {
        string folder = Directory.CreateDirectory(context.Arguments.Count > 0 ? context.Arguments[0] : Path.Combine("artifacts", "samples")).FullName;
        var library = new VoiceLibrary(context.VoiceData, context.Cache);
        var index = new HtmlPage("SapiVoices samples");
        foreach (var voices in library.Voices.Select(voice => voice.Name).Concat(context.Arguments.Skip(1)).Select(library.Load).GroupBy(voice => voice.Language))
        {
            string code = voices.Key.Code, name = voices.Key.Data.ReadTable("locale.tsv", 2).Single(row => row[0] == "name")[1], test = $"listening-test-{code}.html";
            var texts = new DataFolder(Path.Combine(SourceFolder, "Texts")).ReadTable(code + ".tsv", 2).ToLookup(row => row[0], row => row[1]);
            new ListeningTest(name, [.. voices], texts).Save(Path.Combine(folder, test));
            index.Add($"<h2>{name}</h2>\n<p><a href=\"{test}\">Take the {name} listening test</a></p>");
            foreach (var voice in voices)
                AddSamples(index, voice, texts);
        }

        index.Save(Path.Combine(folder, "index.html"));
        Console.WriteLine($"Wrote {Path.Combine(folder, "index.html")}, with a listening test for each language beside it.");
    }

    private static void AddSamples(HtmlPage page, Voice voice, ILookup<string, string> texts)
    {
        page.Add($"<h3>{Escape(voice.Info.Name)}</h3>");
        foreach (var (kind, title, rate) in Samples)
        {
            string text = texts[kind].First();
            page.Add($"<p>{title}: <span lang=\"{voice.Info.Language}\">{Escape(text)}</span></p>\n{Player(voice, text, rate, $"{voice.Info.Name}: {title}")}");
        }

        page.Add($"<details><summary>Credits</summary>{Escape(voice.Info.Credits)}</details>");
    }
}
