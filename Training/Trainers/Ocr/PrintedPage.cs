using System.Diagnostics;
using System.Globalization;

namespace SapiVoices.Trainers.Ocr;

/// <summary>Prints text as a scanner would see it, and scores what is recognized. The tests share this file.</summary>
internal static class PrintedPage
{
    /// <summary>Sets the text in 12-point Noto at 300 dots to the inch, as PNG or PDF by the path's extension.</summary>
    public static void Render(string text, string path, string style = "Sans")
    {
        string families = string.Join(',', ((string[])["", " Khmer", " Thai", " Sinhala"]).Select(script => $"Noto {style}{script}"));
        string[] arguments = ["--no-display", $"--font={families} 12", "--dpi=300", "--width=450", "--margin=150", "--line-spacing=1.3", $"--output={path}", $"--text={text}"];
        using var pango = Process.Start(new ProcessStartInfo("pango-view", arguments) { Environment = { ["LC_ALL"] = "C.UTF-8" } })!;
        pango.WaitForExit();
        if (pango.ExitCode != 0)
            throw new IOException($"pango-view could not write {path}.");
    }

    /// <summary>How many characters were printed, and how many were inserted, dropped or replaced. Spaces and invisible marks do not count.</summary>
    /// <remarks>A part is compared with the stretch of the recognized text that fits it best.</remarks>
    public static (int Characters, int Errors) Compare(string printed, string recognized, bool isPart = false)
    {
        (printed, recognized) = (Visible(printed), Visible(recognized));
        int[] row = isPart ? new int[recognized.Length + 1] : [.. Enumerable.Range(0, recognized.Length + 1)];
        foreach (char character in printed)
        {
            int diagonal = row[0]++;
            for (int i = 1; i < row.Length; i++)
                (diagonal, row[i]) = (row[i], Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (character == recognized[i - 1] ? 0 : 1)));
        }

        return (printed.Length, isPart ? row.Min() : row[^1]);
    }

    /// <summary>Thai's sara am looks, and is spoken, the same as one character or as two.</summary>
    private static string Visible(string text) =>
        string.Concat(text.Where(character => !char.IsWhiteSpace(character) && char.GetUnicodeCategory(character) != UnicodeCategory.Format)).Replace("\u0E4D\u0E32", "\u0E33");
}
