using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Puts the user's reading for each headword, and for each word that the dictionary holds.</summary>
internal static class Respelling
{
    public static IEnumerable<Piece> Apply(IEnumerable<Piece> pieces, Request request)
    {
        foreach (var piece in pieces)
        {
            var entry = piece is { Kind: PieceKind.Word, Said: { } word, Syllables: null }
                ? request.Dictionaries.Find(word, piece.Sentence.Voice, piece.Kit)
                : piece.Entry;
            if (entry is null)
            {
                yield return piece;
                continue;
            }

            foreach (var said in Read(entry, piece with { Entry = null }, request))
                yield return said;
        }
    }

    private static IEnumerable<Piece> Read(UserEntry entry, Piece place, Request request)
    {
        if (DictionaryFile.IsIpa(entry.Reading))
        {
            return entry.Kit.IpaReader.Read(entry.Reading) is { } syllables
                ? [place with { Kind = PieceKind.Word, Kit = entry.Kit, Said = entry.Written, Syllables = syllables }]
                : [];
        }

        // A respelling is read like any text, but is not repaired or looked up again.
        var inner = request with { Voice = entry.Kit, Dictionaries = UserDictionaries.None };
        var chosen = LanguageChoice.Apply(Block.Of(Run.Of(entry.Reading, entry.Kit), 0), inner);
        return WordFinding.Apply(Expansion.Apply(chosen, inner), inner)
            .Where(said => said.Role != TokenKind.Space)
            .Select(said => said with
            {
                Excerpt = place.Excerpt,
                Start = place.Start,
                End = place.End,
                Role = said.Role == TokenKind.Word ? place.Role : said.Role,
                IsExpansion = true,
            });
    }
}
