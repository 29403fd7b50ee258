using System.CommandLine;

namespace SapiVoices.Cli;

/// <summary>The options that change which words are said.</summary>
internal sealed class ReadingChoices
{
    private readonly Option<bool> ssml = new("--ssml") { Description = "The text is SSML" };
    private readonly Option<bool> spell = new("--spell") { Description = "Name each character" };
    private readonly Option<bool> digits = new("--digits") { Description = "Read numbers one digit at a time" };
    private readonly Option<string> punctuation = new Option<string>("--punctuation") { Description = "How much punctuation is named" }
        .AcceptOnlyFromAmong("none", "some", "most", "all");
    private readonly Option<string> numbers = new Option<string>("--numbers") { Description = "The language of numbers" }
        .AcceptOnlyFromAmong("context", "voice", "english");
    private readonly Option<string> latin = new Option<string>("--latin") { Description = "The language of Latin letters" }
        .AcceptOnlyFromAmong("auto", "english", "own");

    public ReadingChoices(Command command)
    {
        command.Add(ssml);
        command.Add(spell);
        command.Add(digits);
        command.Add(punctuation);
        command.Add(numbers);
        command.Add(latin);
    }

    public bool IsSsml(ParseResult parsed) => parsed.GetValue(ssml);

    /// <summary>The user's settings, except where an option says otherwise.</summary>
    public ReadingOptions Options(ParseResult parsed)
    {
        var saved = new SettingsFile(report: CommandRunner.Warn).Current.Reading;
        return saved with
        {
            Punctuation = parsed.GetValue(punctuation) is { } level ? Enum.Parse<PunctuationLevel>(level, ignoreCase: true) : saved.Punctuation,
            DigitsOneByOne = parsed.GetResult(digits) is { Implicit: false } ? parsed.GetValue(digits) : saved.DigitsOneByOne,
            Numbers = parsed.GetValue(numbers) is { } language ? Enum.Parse<NumberLanguage>(language, ignoreCase: true) : saved.Numbers,
            Latin = parsed.GetValue(latin) is { } letters ? Enum.Parse<LatinLetters>(letters, ignoreCase: true) : saved.Latin,
        };
    }

    public IReadOnlyList<Fragment> Fragments(ParseResult parsed, string text)
    {
        var fragments = IsSsml(parsed) ? Ssml.Parse(text) : [new Fragment(text)];
        return parsed.GetValue(spell)
            ? [.. fragments.Select(fragment => fragment.Kind == FragmentKind.Text ? fragment with { Kind = FragmentKind.Spell } : fragment)]
            : fragments;
    }
}
