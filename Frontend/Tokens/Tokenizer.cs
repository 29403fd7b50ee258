using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Frontend.Tokens;

/// <summary>Turns fragments into tokens, a few at a time.</summary>
internal static class Tokenizer
{
    private const int LongestShortRequest = 32;
    private const int LongestPhonemesLabel = 256;

    public static IEnumerable<Token> Read(IReadOnlyList<Fragment> fragments, TextPosition from, LanguageKits kits, LanguageKit voice, ReadingOptions options)
    {
        // A keystroke, or a request of nothing but marks, must not be silent.
        string? shortText = ShortText(fragments);
        if (shortText is not null && !shortText.Any(char.IsLetterOrDigit))
            options = options with { Punctuation = PunctuationLevel.All };
        var output = new TokenBuffer();
        var scanner = new TextScanner(kits, options, output);
        for (int index = from.Fragment; index < fragments.Count; index++)
        {
            var fragment = fragments[index];
            var scope = new Scope(kits.Find(fragment.Language) ?? voice, fragment.Hint);
            output.Begin(fragment, index);
            var text = TextToScan(fragment, scope.Kit, output);
            bool spells = fragment.Kind == FragmentKind.Spell || (shortText is not null && scanner.IsLoneCharacter(shortText, scope));
            var window = spells || text.IsEmpty ? null : new TextWindow(text, kits);
            for (int at = index == from.Fragment ? from.Offset : 0; ;)
            {
                foreach (var token in output.Tokens)
                    yield return token;
                output.Tokens.Clear();
                if (at >= text.Length)
                    break;
                if (window is not null)
                {
                    window.MoveTo(at);
                    output.Origin = window.Start;
                    at += scanner.Scan(window.Span, at - window.Start, scope);
                }
                else if (fragment.Kind != FragmentKind.Spell && char.IsWhiteSpace(text.Span[at]))
                {
                    at++;
                }
                else
                {
                    if (at > 0 && fragment.Kind == FragmentKind.Spell)
                        output.Add(TokenKind.Pause);
                    at += scanner.Spell(text.Span, at, scope);
                }
            }

            yield return new Token(TokenKind.Seam, new TextPosition(index + 1, 0), default);
        }
    }

    /// <summary>Adds what a fragment asks for outright, and returns the text that is left to read.</summary>
    private static ReadOnlyMemory<char> TextToScan(Fragment fragment, LanguageKit kit, TokenBuffer output)
    {
        switch (fragment.Kind)
        {
            case FragmentKind.Bookmark:
                output.Add(TokenKind.Event, new Bookmark(fragment.Text.ToString()));
                return default;
            case FragmentKind.Silence:
                output.Add(TokenKind.Event, new TimedSilence(fragment.Silence));
                return default;
            case FragmentKind.Phonemes when kit.IpaReader.Read(fragment.Substitute) is { } syllables:
                output.AddWord(fragment.Text.Span[..Math.Min(fragment.Text.Length, LongestPhonemesLabel)].Trim().ToString(), kit, false, syllables);
                return default;
            case FragmentKind.Alias when fragment.Substitute is not null:
                return fragment.Substitute.AsMemory();
            default:
                return fragment.Text;
        }
    }

    /// <summary>All that the request says, trimmed, if that is one short piece of plain text.</summary>
    private static string? ShortText(IReadOnlyList<Fragment> fragments)
    {
        string? found = null;
        foreach (var fragment in fragments)
        {
            if (fragment.Kind is FragmentKind.Bookmark or FragmentKind.Silence)
                continue;
            if (fragment.Kind != FragmentKind.Text || fragment.Text.Length > LongestShortRequest)
                return null;
            if (fragment.Text.Span.IsWhiteSpace())
                continue;
            if (found is not null)
                return null;
            found = fragment.Text.Span.Trim().ToString();
        }

        return found;
    }
}
