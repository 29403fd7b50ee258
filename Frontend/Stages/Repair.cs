using System.Text;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Gives damaged and informal text its plain form: first what all scripts share, then what each language supplies.</summary>
internal static class Repair
{
    private const char Escape = '\e';
    private const char WordJoiner = '\u2060';

    public static IEnumerable<Block> Apply(IEnumerable<Block> blocks, Request request)
    {
        foreach (var block in blocks)
        {
            // What is spelled out is being checked, so it must be heard as it is.
            if (block.Run.Kind == RunKind.Text)
                Mend(block.Draft, block.Run.Kit, request);
            yield return block;
        }
    }

    private static void Mend(Draft draft, LanguageKit voice, Request request)
    {
        var kits = request.Kits;
        KeepHeadwords(voice);
        OldFontText.Convert(draft, voice.Language, kits.English.Language);
        Fold(draft);
        if (Ascii.IsValid(draft.Text))
            return;
        LookAlikes.Replace(draft, voice, kits);
        foreach (var kit in LanguagesIn(draft.Text, voice, kits))
        {
            KeepHeadwords(kit);
            kit.Language.RepairDamage(draft);
            kit.Language.RepairSpelling(draft);
        }

        void KeepHeadwords(LanguageKit kit)
        {
            if (request.Dictionaries.Of(kit) is { IsEmpty: false } words && !draft.UserWords.Contains(words))
                draft.UserWords.Add(words);
        }
    }

    private static void Fold(Draft draft)
    {
        var text = draft.Text.AsSpan();
        for (int at = 0; at < text.Length; at++)
        {
            // Text saved from a terminal holds codes such as ESC [ 3 1 m, even inside words.
            if (text[at..] is [Escape, '[', .. var rest] && rest.TrimStart("0123456789;") is ['m' or 'K', .. var after])
                draft.Replace(at, text.Length - after.Length - at, WordJoiner.ToString());
            else if (Characters.Fold(text[at]) is var plain && plain != text[at])
                draft.Replace(at, 1, plain.ToString());
        }

        draft.Commit();
    }

    private static List<LanguageKit> LanguagesIn(string text, LanguageKit voice, LanguageKits kits)
    {
        var found = new List<LanguageKit>();
        LanguageKit? last = null;
        foreach (char character in text)
        {
            if (char.IsAscii(character) || last?.Language.IsLetter(character) == true || kits.OwnerOf(character, voice) is not { } owner)
                continue;
            last = owner;
            if (!found.Contains(owner))
                found.Add(owner);
        }

        return found;
    }
}
