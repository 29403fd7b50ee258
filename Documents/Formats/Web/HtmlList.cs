using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Web;

/// <summary>Counts the items of a numbered list.</summary>
internal sealed class HtmlList(char first, int next, int step = 1)
{
    /// <summary>Null for a list that shows no numbers. One that counts down needs its start, since its length is not yet known.</summary>
    public static HtmlList? Of(string? cssType, string? type, string? start, bool isReversed)
    {
        char? first = cssType switch
        {
            "none" or "disc" or "circle" or "square" => null,
            "lower-alpha" or "lower-latin" => 'a',
            "upper-alpha" or "upper-latin" => 'A',
            "lower-roman" => 'i',
            "upper-roman" => 'I',
            _ => type is [var letter] ? letter : '1',
        };
        int? from = ListNumber.Parse(start);
        return first is null || (isReversed && from is null) ? null : new HtmlList(first.Value, from ?? 1, isReversed ? -1 : 1);
    }

    public string NextLabel(string? value)
    {
        int number = ListNumber.Parse(value) ?? next;
        next = number + step;
        return $"{ListNumber.Write(number, first)}.";
    }
}
