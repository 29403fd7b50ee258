using System.Net;
using System.Text;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Builder.Reports;

/// <summary>One HTML file, with its pictures and sounds inside it, that tells a speaker how their recordings did.</summary>
internal sealed class CheckReport(Survey survey, Findings findings)
{
    private const int MostExamples = 30;
    private const float ContextSeconds = 0.25f;

    private const string Style = "body{font:1.1rem/1.5 system-ui,sans-serif;max-width:60rem;margin:auto;padding:1rem}table{border-collapse:collapse}"
        + "th,td{border:1px solid #888;padding:.3rem .6rem;text-align:start;vertical-align:top}img{display:block;max-width:100%}code{overflow-wrap:anywhere}";

    private readonly StringBuilder page = new();

    public void Save(string path)
    {
        page.Clear().Append("<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n")
            .Append("<title>Voice check</title>\n<style>").Append(Style).Append("</style>\n<main>\n");
        Add("h1", "Voice check");
        Add("p", findings.Summary);
        Add("p", "A diphone is the passage from one sound to the next, and _ is a pause. Any that is missing or doubtful is generated, so the voice can already say everything.");
        AddRetakes();
        AddCoverage();
        AddExamples("Clipped units", findings.Clipped.DistinctBy(candidate => candidate.Take.Id).ToList());
        AddExamples("Doubtful units", findings.Doubtful.FindAll(candidate => candidate.Flaw != Flaw.Clipped));
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(page.Append("</main>\n</html>\n").ToString())));
    }

    private static string Element(string tag, string? text, string attributes = "") => $"<{tag}{attributes}>{WebUtility.HtmlEncode(text)}</{tag}>";

    private static string Explain(Flaw flaw) => flaw switch
    {
        Flaw.Clipped => "It is too loud for the microphone.",
        Flaw.NoBurst => "The consonant's release cannot be found.",
        Flaw.NoVoicing => "A sound that should be voiced is whispered or creaky.",
        Flaw.OddLength => "One of its sounds is too short or too long.",
        _ => "It sounds unlike the speaker's other examples of these sounds, or its boundaries are misplaced.",
    };

    private void Add(string tag, string text) => page.AppendLine(Element(tag, text));

    private void AddTable(string[] headings, IEnumerable<string> rows) => page
        .Append("<table>\n<tr>").AppendJoin("", headings.Select(heading => Element("th", heading, " scope=\"col\""))).Append("</tr>\n")
        .AppendJoin("", rows.Select(cells => $"<tr>{cells}</tr>\n")).Append("</table>\n");

    private void AddRetakes()
    {
        Add("h2", "What to record again");
        var prompts = survey.Corpus.Prompts;
        if (prompts?.Items.Count(prompt => !prompts.IsRecorded(prompt)) is > 0 and var left)
            Add("p", $"Prompts with no recording yet: {left}.");
        Add("p", findings.Retakes.Count == 0 ? "Nothing." : "The most needed come first.");
        if (findings.Retakes.Count == 0)
            return;
        var numbers = findings.Retakes.Join(prompts?.Items ?? [], retake => retake.Id, prompt => prompt.Id, (_, prompt) => prompt.Number).ToList();
        if (numbers.Count > 0)
            page.Append("<p>").Append(Element("code", $"sapivoices voice record \"{prompts!.Folder}\" --again {string.Join(' ', numbers)}")).Append("</p>\n");
        AddTable(["Recording", "Text", "Why"], findings.Retakes.Select(retake =>
            Element("th", retake.Id, " scope=\"row\"") + Element("td", retake.Text, $" lang=\"{survey.Header.Language}\"") + Element("td", retake.Reason)));
    }

    private void AddCoverage()
    {
        Add("h2", "Coverage");
        Add("p", $"The language's sounds make {survey.Phones.Count * survey.Phones.Count - 1} pairs, though many occur in no word. "
            + $"Whole syllables with a good recorded unit: {UnitPicker.Syllables(survey.Candidates).DistinctBy(UnitPicker.NameOf).Count()}.");
        var doubtful = findings.Doubtful.Select(candidate => (Findings.Plain(candidate.First.Phone), Findings.Plain(candidate.Second.Phone))).ToHashSet();
        string Cell(Phone first, Func<(Phone, Phone), bool> holds) => Element("td", string.Join(' ', survey.Phones.Where(second => holds((first, second)))));
        AddTable(["Sound", "Recorded before", "Doubtful before", "Never said before"], survey.Phones.Select(first =>
            Element("th", first.Symbol, " scope=\"row\"") + Cell(first, findings.Recorded.Contains) + Cell(first, doubtful.Contains)
            + Cell(first, pair => !findings.Recorded.Contains(pair) && !doubtful.Contains(pair) && pair != (Phone.Silence, Phone.Silence))));
    }

    private void AddExamples(string heading, List<Candidate> candidates)
    {
        Add("h2", heading);
        if (candidates.Count is 0 or > MostExamples)
            Add("p", candidates.Count == 0 ? "None." : $"The first {MostExamples} of {candidates.Count}.");
        foreach (var candidate in candidates.Take(MostExamples))
        {
            string name = $"{Findings.NameOf(candidate)} in {candidate.Take.Id}";
            float origin = Math.Max(0, candidate.Start - ContextSeconds);
            var audio = candidate.Take.Audio.Slice(origin, Math.Min(candidate.End, candidate.Start + 1) + ContextSeconds);
            byte[] picture = SpeechPlot.Draw(audio, candidate.Take.Labels.Select(label => label with { Start = label.Start - origin, End = label.End - origin }));
            Add("h3", name);
            Add("p", Explain(candidate.Flaw));
            page.Append("<audio controls aria-label=\"").Append(WebUtility.HtmlEncode(name)).Append("\" src=\"data:audio/wav;base64,").Append(Convert.ToBase64String(audio.ToWave()))
                .Append("\"></audio>\n<img alt=\"Spectrogram and pitch of ").Append(WebUtility.HtmlEncode(name)).Append("\" src=\"data:image/png;base64,").Append(Convert.ToBase64String(picture))
                .Append("\">\n");
        }
    }
}
