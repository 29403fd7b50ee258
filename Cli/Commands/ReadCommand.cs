using System.CommandLine;
using SapiVoices.Cli.Documents;
using SapiVoices.Documents;
using SapiVoices.Documents.Library;

namespace SapiVoices.Cli.Commands;

internal static class ReadCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "A document, a book, a saved page, subtitles or a picture" };
        var ocr = new Option<OcrMode>("--ocr") { Description = "When to read a PDF from its pictures; auto does where its text is missing or garbled", HelpName = "auto|always|never" };
        var encoding = TextInput.EncodingOption();
        var unkept = new Option<bool>("--no-library") { Description = "Do not keep the document in the library" };
        var command = new Command("read", "Speak a document, or save it as speech or Braille") { file, ocr, encoding, unkept };
        var choices = new DocumentChoices(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            var languages = new LanguageSet();
            choices.CheckOutputs(parsed, path);
            var reader = new DocumentReader(languages)
            {
                Language = choices.NamedLanguage(parsed, languages),
                Encoding = parsed.GetValue(encoding),
                Ocr = parsed.GetValue(ocr),
                Report = Console.Error.WriteLine,
            };
            var document = reader.Read(path);
            string voice = choices.NamedVoice(parsed) ?? DocumentChoices.VoiceFor(document);
            var place = new ReadingPlace(document, new DocumentLibrary(UserFolder.Default, CommandRunner.Warn));
            if (!parsed.GetValue(unkept))
                place.Keep(path, voice);
            choices.Deliver(parsed, document, voice, place);
        });
        return command;
    }
}
