using SapiVoices.Frontend.Segmentation;
using static SapiVoices.Frontend.Languages.Khmer.KhmerScript;

namespace SapiVoices.Frontend.Languages.Khmer;

/// <summary>Programs that add zero-width spaces put some inside words, so the segmenter takes them only as hints.</summary>
internal static class FalseBreaks
{
    public static void Drop(Draft draft, WordSegmenter segmenter)
    {
        string text = draft.Text;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = EndOfRun(text, start);
            if (text.AsSpan(start..end).Trim(ZeroWidthSpace).Contains(ZeroWidthSpace))
                DropIn(draft, start, end, segmenter);
        }

        draft.Commit();
    }

    private static void DropIn(Draft draft, int start, int end, WordSegmenter segmenter)
    {
        var clean = new CleanText();
        KhmerCleaner.Clean(draft.Text.AsSpan(start..end), clean);
        var (hints, places) = (new List<int>(), new List<int>());
        for (int at = 0; at < clean.Length; at++)
        {
            if (clean.Span[at] != ZeroWidthSpace)
                continue;
            hints.Add(at - hints.Count);
            places.Add(start + clean.SourceOf(at));
        }

        var wordEnds = segmenter.Find(clean.ToString().Replace($"{ZeroWidthSpace}", ""), [.. hints]).ConvertAll(word => word.End);
        foreach (var (hint, place) in hints.Zip(places))
        {
            if (wordEnds.BinarySearch(hint) < 0)
                draft.Replace(place, draft.Text.Length - place - draft.Text.AsSpan(place).TrimStart(ZeroWidthSpace).Length, "");
        }
    }
}
