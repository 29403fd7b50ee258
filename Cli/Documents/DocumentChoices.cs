using System.CommandLine;
using System.Text;
using SapiVoices.Cli.Audio;
using SapiVoices.Documents;
using SapiVoices.Documents.Braille;
using SapiVoices.Documents.Library;

namespace SapiVoices.Cli.Documents;

/// <summary>The options that say what becomes of a document: played unless it is saved, embossed or printed.</summary>
internal sealed class DocumentChoices
{
    private readonly VoiceOption voice = new() { Required = false, Description = "A language code or a voice's name; by default the text's script chooses" };
    private readonly Option<string> output = new("--output", "-o") { Description = "Save a WAV file for each chapter in this folder", HelpName = "folder" };
    private readonly Option<bool> print = new("--print") { Description = "Write the text to standard output" };
    private readonly Option<string> braille = new("--braille") { Description = "Write a BRF file for an embosser", HelpName = "file" };
    private readonly Option<string> table = new("--braille-table") { Description = "A liblouis table other than the language's own", HelpName = "table" };
    private readonly Option<int> cells = new("--cells") { Description = "Braille cells in a line", DefaultValueFactory = _ => 40 };
    private readonly Option<int> lines = new("--lines") { Description = "Braille lines on a page", DefaultValueFactory = _ => 25 };
    private readonly Option<int?> chapter = new("--chapter") { Description = "Start speech at this chapter", HelpName = "number" };
    private readonly Option<string> find = new("--find") { Description = "Start playing at these words", HelpName = "words" };
    private readonly SoundChoices sound;

    public DocumentChoices(Command command)
    {
        foreach (var option in (Option[])[voice, output, print, braille, table, cells, lines, chapter, find])
            command.Add(option);
        sound = new SoundChoices(command);
    }

    public string? NamedVoice(ParseResult parsed) => parsed.GetValue(voice);

    public WrittenLanguage? NamedLanguage(ParseResult parsed, LanguageSet languages) =>
        NamedVoice(parsed) is { } name ? LanguageOf(name, languages) : null;

    /// <summary>A language's code, which the library keeps so that the voice may change later.</summary>
    public static string VoiceFor(Document document) => new VoiceLibrary().LanguageOf(document.WholeText()) ?? "en";

    public void CheckOutputs(ParseResult parsed, string source)
    {
        AudioOutput.RefuseOtherFormat(parsed.GetValue(output));
        if (parsed.GetValue(braille) is { } path && Path.GetFullPath(path).Equals(Path.GetFullPath(source), StringComparison.OrdinalIgnoreCase))
            throw new ArgumentException($"--braille would overwrite the document, {source}. Name another file.");
    }

    public void Deliver(ParseResult parsed, Document document, string voiceName, ReadingPlace place)
    {
        var (folder, braillePath, prints) = (parsed.GetValue(output), parsed.GetValue(braille), parsed.GetValue(print));
        var start = ChosenStart(parsed, document);
        if (prints)
        {
            using var text = CommandRunner.OpenOutput();
            text.WriteLine(document.WholeText());
        }

        if (braillePath is not null)
            WriteBraille(parsed, document, voiceName, braillePath);
        if (folder is not null)
            NarratorOf(parsed, document, voiceName).Save(folder, start?.Chapter ?? 0);
        else if (braillePath is null && !prints)
            NarratorOf(parsed, document, voiceName).Play(start ?? place.Saved, place.MoveTo);
    }

    private static WrittenLanguage LanguageOf(string voiceName, LanguageSet languages) =>
        languages.Find(new VoiceLibrary(report: CommandRunner.Warn).Describe(voiceName).Code)!;

    private Position? ChosenStart(ParseResult parsed, Document document)
    {
        int? first = parsed.GetValue(chapter) - 1;
        if (first < 0 || first >= document.Chapters.Count)
            throw new ArgumentException($"--chapter takes a number from 1 to {document.Chapters.Count} for this document.");
        if (parsed.GetValue(find) is not { } words)
            return first is null ? null : new Position(first.Value, 0);

        var places = document.Chapters.Index().Skip(first ?? 0).SelectMany(each => TextSearch.Find(each.Item.Text, words).Select(offset => (Position?)new Position(each.Index, offset)));
        return places.FirstOrDefault() ?? throw new ArgumentException($"'{words}' was not found.");
    }

    private void WriteBraille(ParseResult parsed, Document document, string voiceName, string path)
    {
        if (parsed.GetValue(cells) is < 10 or > 100 || parsed.GetValue(lines) is < 1 or > 100)
            throw new ArgumentException("--cells takes a number from 10 to 100, and --lines from 1 to 100.");
        var language = LanguageOf(voiceName, new LanguageSet());
        string pages = new BrailleWriter(language, parsed.GetValue(table)) { CellsPerLine = parsed.GetValue(cells), LinesPerPage = parsed.GetValue(lines) }.Write(document);
        AtomicFile.Write(path, stream => stream.Write(Encoding.ASCII.GetBytes(pages)));
        Console.Error.WriteLine($"Braille pages in {path}: {pages.Count('\f')}");
    }

    private Narrator NarratorOf(ParseResult parsed, Document document, string voiceName) => new(
        document,
        new VoiceLibrary(report: CommandRunner.Warn).Load(voiceName),
        new SettingsFile(report: CommandRunner.Warn).Current.Reading,
        speech => sound.Apply(parsed, speech));
}
