using System.CommandLine;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Cli.Commands;

internal static class PhonemesCommand
{
    public static Command Create() => WordsCommand.Create("phonemes", "Write the pronunciation in IPA", " | ", word => IpaNotation.Format(word.Syllables));
}
