using System.CommandLine;
using SapiVoices.Cli.Lexicons;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Cli.Commands;

internal static class LexiconCommand
{
    private const int MostReports = 100;

    public static Command Create()
    {
        var voice = new VoiceOption { Recursive = true };
        return new Command("lexicon", "Edit your own dictionary for a language") { voice, Add(voice), Remove(voice), List(voice), Import(voice) };
    }

    private static Command Add(VoiceOption voice)
    {
        var word = new Argument<string>("word") { Description = "The word or phrase as it is written" };
        var reading = new Argument<string>("reading") { Description = "How to say it: a respelling, or IPA between slashes" };
        var ipa = new Option<bool>("--ipa") { Description = "The reading is IPA, with or without slashes" };
        var command = new Command("add", "Add a word, or change how it is said") { word, reading, ipa };
        command.SetAction(parsed =>
        {
            var (headword, said) = (parsed.GetRequiredValue(word).Trim(), parsed.GetRequiredValue(reading).Trim());
            var entry = parsed.GetValue(ipa) ? LexiconEntry.FromIpa(headword, said) : new LexiconEntry(headword, said);
            Open(parsed, voice).Add([entry]);
        });
        return command;
    }

    private static Command Remove(VoiceOption voice)
    {
        var word = new Argument<string>("word");
        var command = new Command("remove", "Remove a word") { word };
        command.SetAction(parsed =>
        {
            var editor = Open(parsed, voice);
            if (!editor.Remove(parsed.GetRequiredValue(word).Trim()))
                throw new ArgumentException($"'{parsed.GetRequiredValue(word)}' is not in {editor.Path}.");
        });
        return command;
    }

    private static Command List(VoiceOption voice)
    {
        var path = new Option<bool>("--path") { Description = "Write only where the file is" };
        var command = new Command("list", "Write each word, a tab and how it is said") { path };
        command.SetAction(parsed =>
        {
            var editor = Open(parsed, voice);
            using var output = CommandRunner.OpenOutput();
            if (parsed.GetValue(path))
                output.WriteLine(editor.Path);
            else
                GoodEntries(editor.Read(), editor.Path).ForEach(entry => output.WriteLine(entry.ToLine()));
        });
        return command;
    }

    private static Command Import(VoiceOption voice)
    {
        var file = new Argument<string>("file")
        {
            Description = "Lines of word, tab and reading; a W3C PLS lexicon; a Festival lexicon; or another user's dictionary",
        };
        var encoding = TextInput.EncodingOption();
        var command = new Command("import", "Add the words of a lexicon file") { file, encoding };
        command.SetAction(parsed =>
        {
            var (editor, path) = (Open(parsed, voice), parsed.GetRequiredValue(file));
            string text = TextFile.Read(path, parsed.GetValue(encoding));
            var entries = GoodEntries(LexiconFormats.Read(text, path, editor.Language, DataFolder.BesideProgram), path);
            if (entries.Count == 0)
                throw new InvalidDataException($"{path} holds no entry that can be imported.");
            Console.WriteLine($"Words imported: {editor.Add(entries)}");
        });
        return command;
    }

    private static DictionaryEditor Open(ParseResult parsed, VoiceOption voice) =>
        new VoiceLibrary(report: CommandRunner.Warn).OpenDictionary(parsed.GetRequiredValue(voice));

    /// <summary>Reports the bad entries by line, and returns the rest.</summary>
    private static List<LexiconEntry> GoodEntries(IEnumerable<LexiconEntry> entries, string path)
    {
        var (good, bad) = (new List<LexiconEntry>(), 0);
        foreach (var entry in entries)
        {
            if (entry.Fault is not { } fault)
                good.Add(entry);
            else if (++bad <= MostReports)
                CommandRunner.Warn($"{path}: line {entry.Line} is skipped: {fault}.");
        }

        if (bad > MostReports)
            CommandRunner.Warn($"{path}: {bad - MostReports} more lines are skipped.");
        return good;
    }
}
