using System.Runtime.Versioning;
using System.Text;

namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>Adds the module to one user's speech-dispatcher, and takes it away again, leaving all else as it was.</summary>
/// <param name="configHome">The user's XDG configuration folder.</param>
/// <param name="dataHome">The user's XDG data folder.</param>
/// <param name="systemFolder">The machine's speech-dispatcher configuration.</param>
[UnsupportedOSPlatform("windows")]
internal sealed class ModuleInstaller(string configHome, string dataHome, string systemFolder = "/etc/speech-dispatcher")
{
    private const string BlockStart = "# Start of what \"sapivoices speechd install\" added.";
    private const string BlockEnd = "# End of what \"sapivoices speechd install\" added.";
    private const string LeaveSymbols = "SymbolsPreproc \"no\"";

    private readonly string launcher = Path.GetFullPath(Path.Combine(dataHome, "../libexec/speech-dispatcher-modules/sd_sapivoices"));
    private readonly string systemConfiguration = Path.Combine(systemFolder, "speechd.conf");

    /// <summary>The file itself, if the user keeps it elsewhere behind a link.</summary>
    public string Configuration { get; } = ResolveLink(Path.Combine(configHome, "speech-dispatcher/speechd.conf"));

    /// <param name="program">The full path of sapivoices.</param>
    /// <param name="languages">Those for which the module becomes the default, unless another has been chosen.</param>
    /// <param name="desktopLanguage">The code of the desktop's language, in which programs speak unless told otherwise.</param>
    public void Install(string program, IEnumerable<string> languages, string? desktopLanguage = null)
    {
        string own = OwnConfiguration();
        if (own.Length == 0 && !File.Exists(systemConfiguration))
            throw new FileNotFoundException($"speech-dispatcher is not installed: {systemConfiguration} is missing. On Debian or Ubuntu, run: sudo apt install speech-dispatcher");

        // The server finds the launcher by a path that leads through the data folder.
        Directory.CreateDirectory(dataHome);
        AtomicFile.Write(launcher, stream => stream.Write(Encoding.UTF8.GetBytes($"#!/bin/sh\nexec '{program.Replace("'", @"'\''")}' speechd module\n")));
        File.SetUnixFileMode(launcher, File.GetUnixFileMode(launcher) | UnixFileMode.UserExecute);
        WriteConfiguration($"{own}\n{BlockStart}\n{string.Join('\n', AddedLines(own, languages, desktopLanguage))}\n{BlockEnd}\n");
    }

    public void Uninstall()
    {
        if (OwnConfiguration() is { Length: > 0 } own)
            WriteConfiguration(own);
        else if (File.Exists(Configuration))
            File.Delete(Configuration);
        if (File.Exists(launcher))
            File.Delete(launcher);
    }

    private IEnumerable<string> AddedLines(string own, IEnumerable<string> languages, string? desktopLanguage)
    {
        // A user's file replaces the machine's, so a new one must bring that in.
        if (own.Length == 0)
            yield return $"Include \"{systemConfiguration}\"";
        var directives = Directives(own.Length > 0 ? own : File.ReadAllText(systemConfiguration)).ToList();

        // One AddModule line turns off the search for modules, so there may be ours only where there are others.
        if (directives.Exists(words => words is ["addmodule", not "sapivoices", ..]) && !directives.Exists(words => words is ["addmodule", "sapivoices", ..]))
            yield return "AddModule \"sapivoices\" \"sd_sapivoices\" \"\"";
        var ours = languages.Except(directives
            .Where(words => words is ["languagedefaultmodule", _, not "sapivoices", ..])
            .Select(words => words[1])).ToList();
        foreach (string language in ours)
            yield return $"LanguageDefaultModule \"{language}\" \"sapivoices\"";

        // Left to itself the server rewrites symbols, so that 1.500 reaches us as "1 .500", and withholds the punctuation level.
        // It cannot be told to spare one module, only one client, and Orca names its client after the chosen module.
        if (directives.Exists(words => words is ["symbolspreproc", not "char", ..]))
            yield break;
        bool speaksForDesktop = ours.Exists(language => language == desktopLanguage);
        yield return speaksForDesktop ? LeaveSymbols : $"BeginClient \"*:[Oo]rca:sapivoices\"\n{LeaveSymbols}\nEndClient";
    }

    /// <summary>The words of each line, in lower case, with those of included files.</summary>
    private IEnumerable<string[]> Directives(string configuration, int depth = 0)
    {
        foreach (string line in configuration.Split('\n', StringSplitOptions.TrimEntries))
        {
            string[] words = line.ToLowerInvariant().Split([' ', '\t', '"'], StringSplitOptions.RemoveEmptyEntries);
            yield return words;
            if (words is not ["include", _, ..] || depth > 3)
                continue;
            string pattern = Path.Combine(Path.GetDirectoryName(Configuration)!, line["include".Length..].Trim().Trim('"'));
            string folder = Path.GetDirectoryName(pattern)!;
            string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, Path.GetFileName(pattern)) : [];
            foreach (string[] included in files.SelectMany(file => Directives(File.ReadAllText(file), depth + 1)))
                yield return included;
        }
    }

    /// <summary>The user's file without our block. Latin-1 keeps every byte, whatever the real encoding.</summary>
    private string OwnConfiguration()
    {
        string text = File.Exists(Configuration) ? Encoding.Latin1.GetString(File.ReadAllBytes(Configuration)) : "";
        int start = text.IndexOf($"\n{BlockStart}\n", StringComparison.Ordinal);
        int end = start < 0 ? -1 : text.IndexOf($"{BlockEnd}\n", start, StringComparison.Ordinal);
        if (end < 0)
            return text;

        var (before, after) = (text[..start], text[(end + BlockEnd.Length + 1)..]);
        // Lines that the user has put after our block lean on the machine's file as it did.
        if (before.Length == 0 && after.Length > 0)
            before = $"Include \"{systemConfiguration}\"";
        return after.Length == 0 || before.EndsWith('\n') ? before + after : $"{before}\n{after}";
    }

    private void WriteConfiguration(string text) => AtomicFile.Write(Configuration, stream => stream.Write(Encoding.Latin1.GetBytes(text)));

    private static string ResolveLink(string path) => File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;
}
