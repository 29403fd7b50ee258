using System.CommandLine;
using SapiVoices.Frontend.Input;

namespace SapiVoices.Cli;

/// <summary>The ways of giving a command its text: as arguments, in a file, or on standard input.</summary>
internal sealed class TextInput
{
    private readonly Argument<string[]> words = new("text") { Description = "The text; standard input if neither it nor --file is given", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> file = new("--file", "-f") { Description = "A text file; - is standard input" };
    private readonly Option<string> encoding = EncodingOption();

    public TextInput(Command command)
    {
        command.Add(words);
        command.Add(file);
        command.Add(encoding);
        command.Validators.Add(result =>
        {
            var given = result.GetResult(words)?.Tokens ?? [];
            if (given.Count > 0 && result.GetResult(file) is not null)
                result.AddError("Give either a text or --file, not both.");
        });
    }

    public static Option<string> EncodingOption() => new("--encoding") { Description = "The file's encoding, such as windows-874, if it cannot be told" };

    public string? FileOf(ParseResult parsed) => parsed.GetValue(file) is "-" ? null : parsed.GetValue(file);

    public string Read(ParseResult parsed)
    {
        if (parsed.GetValue(words) is { Length: > 0 } given)
        {
            // A mistyped option would otherwise be spoken.
            if (Array.Find(given, word => word is ['-', '-', >= 'a' and <= 'z', ..] && !word.Contains(' ')) is { } option
                && !parsed.Tokens.Any(token => token.Type == System.CommandLine.Parsing.TokenType.DoubleDash))
            {
                throw new ArgumentException($"There is no option '{option}'. If it is text, put -- before it.");
            }

            return string.Join(' ', given);
        }

        if (FileOf(parsed) is { } path)
            return TextFile.Read(path, parsed.GetValue(encoding));
        using var input = Console.OpenStandardInput();
        return TextFile.Decode(TextFile.ReadBytes(input, "Standard input"), "Standard input", parsed.GetValue(encoding));
    }

    /// <summary>The lines of the text. From a terminal, each comes as soon as it is typed.</summary>
    public IEnumerable<string> ReadLines(ParseResult parsed)
    {
        bool isTyped = parsed.GetValue(words) is not { Length: > 0 } && parsed.GetValue(file) is null && !Console.IsInputRedirected;
        var reader = isTyped ? Console.In : new StringReader(Read(parsed));
        while (reader.ReadLine() is { } line)
            yield return line;
    }
}
