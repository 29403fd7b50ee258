using System.CommandLine;

namespace SapiVoices.Cli;

/// <summary>The options that change which words are said.</summary>
internal sealed class ReadingChoices
{
    private readonly Option<bool> ssml = new("--ssml") { Description = "The text is SSML" };
    private readonly Option<bool> spell = new("--spell") { Description = "Name each character" };
    private readonly Option<bool> digits = new("--digits") { Description = "Read numbers one digit at a time" };
    private readonly Option<PunctuationLevel> punctuation = new("--punctuation")
    {
        Description = "How much punctuation is named",
        HelpName = "none|some|most|all",
        DefaultValueFactory = _ => ReadingOptions.Default.Punctuation,
    };

    public ReadingChoices(Command command)
    {
        command.Add(ssml);
        command.Add(spell);
        command.Add(digits);
        command.Add(punctuation);
    }

    public bool IsSsml(ParseResult parsed) => parsed.GetValue(ssml);

    public ReadingOptions Options(ParseResult parsed) => new() { Punctuation = parsed.GetValue(punctuation), DigitsOneByOne = parsed.GetValue(digits) };

    public IReadOnlyList<Fragment> Fragments(ParseResult parsed, string text)
    {
        var fragments = IsSsml(parsed) ? Ssml.Parse(text) : [new Fragment(text)];
        return parsed.GetValue(spell)
            ? [.. fragments.Select(fragment => fragment.Kind == FragmentKind.Text ? fragment with { Kind = FragmentKind.Spell } : fragment)]
            : fragments;
    }
}
