namespace SapiVoices.SapiEngine.Dialog;

/// <summary>Chooses access keys for labels that come from the list of settings.</summary>
internal static class AccessKeys
{
    /// <summary>Marks a free letter in each label that has no key, at the start of a word if it can. Enter and Escape need none.</summary>
    public static List<string> Complete(string[] labels)
    {
        var taken = labels.Where(label => label.Contains('&')).Select(label => char.ToLowerInvariant(label[label.IndexOf('&') + 1]));
        var free = Enumerable.Range('a', 26).Select(code => (char)code).Except(taken).ToHashSet();
        return [.. labels.Select(label => label is "OK" or "Cancel" || label.Contains('&') ? label : Mark(label, free))];
    }

    private static string Mark(string label, HashSet<char> free)
    {
        foreach (int index in Enumerable.Range(0, label.Length).OrderBy(index => index > 0 && label[index - 1] != ' '))
        {
            if (free.Remove(char.ToLowerInvariant(label[index])))
                return label.Insert(index, "&");
        }

        return label;
    }
}
