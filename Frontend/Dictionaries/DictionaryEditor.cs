using System.Diagnostics;
using System.Runtime.InteropServices;
using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Languages;

namespace SapiVoices;

/// <summary>Changes a user's dictionary in one step, keeping their comments, their order and any line that we cannot read.</summary>
/// <remarks>Running voices follow the change at once. An editor serves one thread at a time.</remarks>
public sealed class DictionaryEditor
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private readonly string path;
    private readonly CleanText scratch = new();
    private readonly List<char> key = [];

    internal DictionaryEditor(string userFolder, Language language)
    {
        path = DictionaryFile.PathOf(userFolder, language);
        Language = language;
    }

    /// <summary>The file, which may not exist yet.</summary>
    public string Path => path;

    internal Language Language { get; }

    /// <summary>The entries in the file's order. A line that cannot be used has a <see cref="LexiconEntry.Fault"/>.</summary>
    public IEnumerable<LexiconEntry> Read() => LexiconEntry.ReadAll(ReadText());

    /// <summary>Adds or replaces words, and returns how many. Of several readings for a word, the first is taken.</summary>
    /// <exception cref="ArgumentException">An entry has a fault; none is added.</exception>
    public int Add(IEnumerable<LexiconEntry> entries)
    {
        var added = new OrderedDictionary<string, LexiconEntry>();
        foreach (var entry in entries)
        {
            if (entry.Fault is { } fault)
                throw new ArgumentException($"The word is not added: {fault}.");
            added.TryAdd(KeyOf(entry.Headword), entry);
        }

        Edit(lines =>
        {
            var replaced = new HashSet<string>();
            for (int i = 0; i < lines.Count; i++)
            {
                if (KeyOfLine(lines[i]) is { } old && added.TryGetValue(old, out var entry))
                    lines[i] = replaced.Add(old) ? entry.ToLine() : null;
            }

            lines.AddRange(added.Where(pair => !replaced.Contains(pair.Key)).Select(pair => pair.Value.ToLine()));
            return true;
        });
        return added.Count;
    }

    /// <summary>Removes a word, and returns whether it was there.</summary>
    public bool Remove(string headword)
    {
        string removed = KeyOf(headword);
        return File.Exists(path) && Edit(lines => lines.RemoveAll(line => KeyOfLine(line) == removed) > 0);
    }

    /// <summary>Saves the lines that are not null, if <paramref name="change"/> says that it changed any.</summary>
    private bool Edit(Func<List<string?>, bool> change)
    {
        using var turn = WaitForTurn();
        string text = ReadText();
        if (DictionaryFile.IsFromLaterRelease(text))
            throw new InvalidDataException($"{path} is from a later release, so it is left as it is. Upgrade SapiVoices.");
        List<string?> lines = [.. LexiconEntry.Lines(text)];
        if (!text.StartsWith(DictionaryFile.Header, StringComparison.Ordinal))
            lines.Insert(0, DictionaryFile.Header);
        if (!change(lines))
            return false;

        string target = File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;
        AtomicFile.Write(target, stream =>
        {
            using (var writer = new StreamWriter(stream, leaveOpen: true))
            {
                foreach (string line in lines.OfType<string>())
                    writer.WriteLine(line);
            }

            if (stream.Length > TextFile.MostBytes)
                throw new InvalidDataException($"{path} would be larger than {TextFile.MostBytes >> 20} MB, so it is left as it is.");
        });
        return true;
    }

    private string ReadText() => File.Exists(path) ? TextFile.Read(path) : "";

    /// <summary>Holds a file beside the dictionary, so that two editors cannot undo each other. The system frees it if we die.</summary>
    private FileStream WaitForTurn()
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        string lockPath = path + ".lock";
        for (var waited = Stopwatch.StartNew(); ; Thread.Sleep(20))
        {
            try
            {
                return new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException error) when (File.Exists(lockPath))
            {
                if (waited.Elapsed > LongestWait)
                    throw new IOException($"{path} is being changed by another program. Try again. ({error.Message})", error);
            }
        }
    }

    private string? KeyOfLine(string? line)
    {
        if (DictionaryFile.IsComment(line))
            return null;
        _ = DictionaryFile.Split(line, out var headword, out _);
        return KeyOf(headword);
    }

    private string KeyOf(ReadOnlySpan<char> headword)
    {
        key.Clear();
        DictionaryFile.AppendKey(headword, Language, scratch, key);
        return CollectionsMarshal.AsSpan(key).ToString();
    }
}
