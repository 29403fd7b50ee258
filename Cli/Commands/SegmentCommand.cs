using System.CommandLine;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Cli.Commands;

internal static class SegmentCommand
{
    public static Command Create()
    {
        var voice = new VoiceOption();
        var command = new Command("segment", "Write the text with | between its words") { voice };
        var input = new TextInput(command);
        command.SetAction(parsed =>
        {
            var (analyzer, language) = voice.OpenFrontEnd(parsed);
            using var output = CommandRunner.OpenOutput();
            output.AutoFlush = !Console.IsOutputRedirected;
            foreach (string line in input.ReadLines(parsed))
                Write(line, analyzer.Tokenize([new Fragment(line)], language, ReadingOptions.Default), output);
        });
        return command;
    }

    /// <summary>Puts a bar before each token but the first, so that invisible characters stay with the word before them.</summary>
    private static void Write(string line, IEnumerable<Token> tokens, TextWriter output)
    {
        int written = 0;
        int read = 0;
        foreach (var source in tokens.Select(token => token.Source).Where(source => source.End > read))
        {
            for (int at = Math.Max(read, source.Start); at < source.End; at++)
            {
                if (at == source.Start ? read > 0 : DividesToken(line[at - 1], line[at]))
                {
                    output.Write(line.AsSpan(written, at - written));
                    output.Write('|');
                    written = at;
                }
            }

            read = source.End;
        }

        output.WriteLine(line.AsSpan(written));
    }

    /// <summary>A date, or a number with its unit, is read as one token but written as several words.</summary>
    private static bool DividesToken(char left, char right) => char.IsWhiteSpace(left) != char.IsWhiteSpace(right)
        || (char.IsDigit(left) && IsUncasedLetter(right)) || (char.IsDigit(right) && IsUncasedLetter(left));

    private static bool IsUncasedLetter(char character) => !char.IsAscii(character) && Characters.CasingOf(character) == Casing.None
        && System.Text.Rune.TryCreate(character, out var rune) && Characters.IsLetterOrMark(rune);
}
