using System.Security.Cryptography;
using static SapiVoices.Trainers.Samples.HtmlPage;

namespace SapiVoices.Trainers.Samples;

/// <summary>A test of one language's voices for a native speaker: words to tell apart, dictation, and opinions. It names no voice aloud.</summary>
internal sealed class ListeningTest(string languageName, IReadOnlyList<Voice> voices, ILookup<string, string> texts)
{
    private static readonly string[] Opinions = ["1, bad", "2, poor", "3, fair", "4, good", "5, excellent"];

    private readonly HtmlPage page = new($"Listening test: {languageName}");
    private readonly string language = voices[0].Info.Language;
    private readonly Random random = new(1);
    private int number;

    public void Save(string path)
    {
        // Answers to one set of voices must not be restored into, or counted with, those to another.
        string edition = Convert.ToHexStringLower(SHA256.HashData([.. voices.SelectMany(voice => SHA256.HashData(File.ReadAllBytes(voice.Info.Path)))]))[..8];
        page.Add("<p>Thank you for helping. This takes about 15 minutes. Use headphones if you can. You may leave any question out, and you may stop and come back.</p>");
        page.Add($"<form data-language=\"{language}\" data-edition=\"{edition}\" autocomplete=\"off\">");
        page.Add("<label>Your first language, where you grew up, and whether you use a screen reader <input type=\"text\" name=\"listener\"></label>");
        AddWords();
        AddDictation();
        AddOpinions();
        page.Add("<h2>Finish</h2>\n<label>Which sounds or words were wrong? What else should we know? <textarea name=\"comments\" rows=\"5\"></textarea></label>");
        page.Add($"<button>Save my answers as a file</button>\n<p role=\"status\"></p>\n</form>\n<script type=\"module\">{Source("answers.js")}</script>");
        page.Save(path);
    }

    private void AddWords()
    {
        page.Add("<h2>Part 1: which word do you hear?</h2>");
        var trials = texts["words"].SelectMany(words => voices.Select(voice => (Choices: words.Split(' '), Voice: voice))).ToArray();
        random.Shuffle(trials);
        foreach (var (choices, voice) in trials)
            AddQuestion("word", "Which word is it?", voice, choices[random.Next(choices.Length)], 1, name => Choices(name, choices, language));
    }

    /// <summary>Each sentence is heard once, since a second hearing would be easy.</summary>
    private void AddDictation()
    {
        page.Add("<h2>Part 2: type what you hear</h2>\n<p>Play each sentence once or twice. The later ones are fast.</p>");
        foreach (var (index, sentence) in texts["dictation"].Index())
        {
            AddQuestion("dictation", "Type the sentence.", voices[index % voices.Count], sentence, index < texts["dictation"].Count() / 2 ? 1 : 2,
                name => $"<label>What you heard <input type=\"text\" name=\"{name}\" lang=\"{language}\" spellcheck=\"false\"></label>");
        }
    }

    private void AddOpinions()
    {
        page.Add("<h2>Part 3: your opinion</h2>");
        (string Kind, string Question)[] asked =
        [
            ("statement", "How natural is this voice?"), ("question", "How well does this sound like a question?"), ("numbers", "How well are the numbers read?"),
        ];
        foreach (var (kind, question) in asked)
        {
            foreach (var voice in voices)
                AddQuestion(kind, question, voice, texts[kind].First(), 1, name => Choices(name, Opinions, "en"));
        }
    }

    private static string Choices(string name, string[] choices, string language) => string.Join('\n', choices.Select(Escape).Select(choice =>
        $"<label lang=\"{language}\"><input type=\"radio\" name=\"{name}\" value=\"{choice}\"> {choice}</label>"));

    private void AddQuestion(string kind, string question, Voice voice, string spoken, int rate, Func<string, string> fields)
    {
        string name = $"q{++number}";
        page.Add($"<fieldset data-name=\"{name}\" data-kind=\"{kind}\" data-voice=\"{Escape(voice.Info.Name)}\" data-rate=\"{rate}\" data-spoken=\"{Escape(spoken)}\">");
        page.Add($"<legend>{number}. {question}</legend>\n{Player(voice, spoken, rate, $"Sound {number}")}\n{fields(name)}\n</fieldset>");
    }
}
