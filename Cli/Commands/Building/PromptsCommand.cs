using System.CommandLine;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Prompts;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Cli.Commands.Building;

internal static class PromptsCommand
{
    public static Command Create()
    {
        var (folder, language, encoding) = (VoiceCommand.FolderArgument(), VoiceCommand.LanguageOption(), TextInput.EncodingOption());
        var text = new Option<string>("--text") { Description = "A text file to pick real sentences from, instead of making nonsense words" };
        var count = new Option<int>("--count") { Description = "How many sentences to pick", DefaultValueFactory = _ => 300 };
        var command = new Command("prompts", "Write what to read aloud into a folder, or add to what is there") { folder, language, text, count, encoding };
        command.SetAction(parsed =>
        {
            var list = Open(parsed.GetRequiredValue(folder), parsed.GetValue(language));
            var reader = new PromptReader(new Transcriber(DataFolder.BesideProgram, UserFolder.Default), list.Language);
            var chosen = parsed.GetValue(text) is { } file
                ? SentencePicker.Pick(TextFile.Read(file, parsed.GetValue(encoding)), reader, parsed.GetValue(count) is > 0 and var wanted ? wanted : throw new ArgumentException("--count must be 1 or more."))
                : NonsenseWords.Make(reader, new LanguageCatalog(DataFolder.BesideProgram).Find(list.Language)!);
            if (chosen.Count == 0)
                throw new InvalidDataException("The text has no short sentence in that language without numbers, abbreviations or foreign words.");

            var longer = list.With(chosen.Select(prompt => (prompt.Text, prompt.Sounds)));
            longer.Save();
            int diphones = chosen.SelectMany(prompt => prompt.Diphones).Distinct().Count();
            Console.WriteLine($"Chose {chosen.Count} prompts, which hold {diphones} different diphones. {Path.Combine(list.Folder, PromptList.FileName)} now has {longer.Items.Count}.");
            Console.WriteLine($"Next: sapivoices voice record \"{list.Folder}\"");
        });
        return command;
    }

    private static PromptList Open(string folder, string? language)
    {
        var list = PromptList.Find(folder);
        language = VoiceLanguage.Check(language ?? list?.Language, new LanguageCatalog(DataFolder.BesideProgram));
        return list is null || list.Language == language
            ? list ?? new PromptList(folder, language, [])
            : throw new ArgumentException($"{folder} holds prompts in '{list.Language}'. Use another folder for '{language}'.");
    }
}
