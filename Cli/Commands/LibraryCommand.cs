using System.CommandLine;
using SapiVoices.Cli.Documents;
using SapiVoices.Documents.Library;

namespace SapiVoices.Cli.Commands;

internal static class LibraryCommand
{
    private const string NameDescription = "A document's id, or words of its title";

    private static DocumentLibrary Library => new(UserFolder.Default, CommandRunner.Warn);

    public static Command Create()
    {
        var list = new Command("list", "List the documents, the latest read first");
        var command = new Command("library", "List, search and resume the documents that were read") { list, Chapters(), Search(), Resume(), Remove() };
        list.SetAction(_ => List());
        command.SetAction(_ => List());
        return command;
    }

    private static void List() =>
        Print(Library.List().Select(entry => $"{entry.ShortId}\t{entry.Title}\t{entry.Percent}%\t{entry.LastRead.LocalDateTime:yyyy-MM-dd}"), "The library is empty.");

    private static Command Chapters()
    {
        var name = OptionalName();
        var command = new Command("chapters", "List a document's chapters") { name };
        command.SetAction(parsed => Print(Library.Open(Library.Find(parsed.GetValue(name))).Chapters.Select((chapter, index) => $"{index + 1}\t{chapter.Title}"), "It has no chapters."));
        return command;
    }

    private static Command Search()
    {
        var words = new Argument<string[]>("words") { Description = "What to look for", Arity = ArgumentArity.OneOrMore };
        var command = new Command("search", "Find words in every document") { words };
        command.SetAction(parsed => Print(
            Library.Search(string.Join(' ', parsed.GetRequiredValue(words))).Select(hit => $"{hit.Entry.ShortId}\t{hit.Entry.Title}\tchapter {hit.Chapter + 1}\t{hit.Excerpt}"),
            "Nothing was found."));
        return command;
    }

    private static Command Resume()
    {
        var name = OptionalName();
        var command = new Command("resume", "Go on reading from the last position") { name };
        var choices = new DocumentChoices(command);
        command.SetAction(parsed =>
        {
            var entry = Library.Find(parsed.GetValue(name));
            var document = Library.Open(entry);
            string voice = choices.NamedVoice(parsed) ?? entry.Voice;
            choices.CheckOutputs(parsed, entry.Source);
            choices.Deliver(parsed, document, voice, new ReadingPlace(document, Library, entry with { Voice = voice }));
        });
        return command;
    }

    private static Command Remove()
    {
        var name = new Argument<string>("document") { Description = NameDescription };
        var command = new Command("remove", "Forget a document; its own file stays") { name };
        command.SetAction(parsed =>
        {
            var entry = Library.Find(parsed.GetRequiredValue(name));
            Library.Remove(entry);
            Console.Error.WriteLine($"Removed {entry.Title}.");
        });
        return command;
    }

    private static Argument<string> OptionalName() => new("document") { Description = $"{NameDescription}; the latest read if left out", Arity = ArgumentArity.ZeroOrOne };

    private static void Print(IEnumerable<string> lines, string ifNone)
    {
        using var output = CommandRunner.OpenOutput();
        bool any = false;
        foreach (string line in lines)
        {
            output.WriteLine(line);
            any = true;
        }

        if (!any)
            Console.Error.WriteLine(ifNone);
    }
}
