using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Voices;

/// <summary>The user's own voices, which every host finds in their folder.</summary>
internal sealed class VoiceShelf(DataFolder voiceData, string userFolder)
{
    private const int LongestName = 40;

    public string PathOf(string name) => IsName(name)
        ? Path.Combine(userFolder, VoiceLibrary.VoicesFolder, name + VoiceHeader.FileExtension)
        : throw new ArgumentException($"'{name}' cannot be a voice's name. Use up to {LongestName} Latin letters, digits and hyphens, as in km-dara.");

    /// <summary>Copies a voice in, in one step, once it has shown that it can speak.</summary>
    /// <exception cref="VoiceDataException">The file is missing, damaged or too new.</exception>
    /// <exception cref="ArgumentException">The name cannot be used.</exception>
    /// <exception cref="IOException">The name is taken and <paramref name="replace"/> is false.</exception>
    public string Install(string file, string name, bool replace)
    {
        string path = PathOf(name);
        if (IsShipped(name) || new LanguageCatalog(voiceData).All.Any(language => language.Code.Equals(name, StringComparison.OrdinalIgnoreCase)))
            throw new ArgumentException($"'{name}' names a voice that comes with SapiVoices. Choose another name with --name.");
        if (!file.EndsWith(VoiceHeader.FileExtension, StringComparison.OrdinalIgnoreCase) || !File.Exists(file))
            throw new FileNotFoundException($"There is no voice file {file}. 'sapivoices voice build' makes one, ending in {VoiceHeader.FileExtension}.");
        if (new VoiceLibrary(voiceData.Path, userFolder).Load(file).Speak("1").Read(new short[1]) == 0)
            throw new VoiceDataException($"{file} does not speak. Build it again.");

        // Installing the same file again is how its entry in SAPI is mended.
        byte[] voice = File.ReadAllBytes(file);
        if (File.Exists(path) && voice.AsSpan().SequenceEqual(File.ReadAllBytes(path)))
            return path;
        if (File.Exists(path) && !replace)
            throw new IOException($"A voice called {name} is installed already. Add --replace, or choose another name with --name.");
        UnlessInUse(name, () => AtomicFile.Write(path, stream => stream.Write(voice)));
        return path;
    }

    /// <exception cref="ArgumentException">The user has no such voice.</exception>
    public void RequireInstalled(string name)
    {
        if (!File.Exists(PathOf(name)))
            throw new ArgumentException(IsShipped(name) ? $"{name} comes with SapiVoices, and only its setup program removes it." : $"You have no voice called {name}.");
    }

    public void Remove(string name)
    {
        RequireInstalled(name);
        UnlessInUse(name, () => File.Delete(PathOf(name)));
    }

    private static bool IsName(string name) =>
        name.Length is > 0 and <= LongestName && char.IsAsciiLetterOrDigit(name[0]) && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    /// <summary>Windows does not let a file go while a program has it mapped.</summary>
    private static void UnlessInUse(string name, Action change)
    {
        try
        {
            change();
        }
        catch (UnauthorizedAccessException error) when (OperatingSystem.IsWindows())
        {
            throw new IOException($"{name} is unchanged: {error.Message} If a screen reader has used it, choose another voice there, restart it and try again.", error);
        }
    }

    private bool IsShipped(string name) => voiceData.Subfolder(VoiceLibrary.VoicesFolder).Has(name.ToLowerInvariant() + VoiceHeader.FileExtension);
}
