using System.Runtime.Versioning;

namespace SapiVoices.Installer.Registration;

/// <summary>Changes what SAPI lists, in every registry view.</summary>
/// <remarks>Without an administrator's rights, each method throws <see cref="UnauthorizedAccessException"/> before it changes anything.</remarks>
[SupportedOSPlatform("windows")]
internal static class SapiSetup
{
    /// <summary>Registers an installation's DLLs and its chosen voices: by name, a language's default by its code, or all if none is given.</summary>
    /// <remarks>Whether they also list English stays as it is unless given.</remarks>
    /// <exception cref="FileNotFoundException">The folder lacks a DLL.</exception>
    public static List<VoiceToken> Register(Installation installation, IReadOnlyCollection<string> chosen, bool? alsoEnglish)
    {
        var tokens = chosen.Count == 0
            ? installation.ShippedTokens()
            : [.. chosen.Select(name => installation.TokenFor(installation.Library.Load(name).Info)).Distinct()];
        if (SapiRegistry.Views.Select(view => installation.DllFor(view.Architecture)).FirstOrDefault(dll => !File.Exists(dll)) is { } missing)
            throw new FileNotFoundException($"{missing} is missing. Only the setup program brings the SAPI engine.");

        var ownVoices = new OwnVoices(installation);
        InEveryView(view =>
        {
            bool english = alsoEnglish ?? view.ListsEnglish;
            view.Register(installation.DllFor(view.Architecture), tokens, english);
            // Release 1.0.0 listed a user's voice where it lay.
            foreach (var token in view.Tokens.Where(token => !token.IsShipped && CanRead(token.Voice)))
                view.Add(ownVoices.Share(token), english);
        });
        return tokens;
    }

    public static void Unregister() => InEveryView(view => view.Unregister());

    /// <summary>Lists one more voice, given its name or the path of its file. A user's own is copied for every account.</summary>
    /// <exception cref="FileNotFoundException">The engine is not installed.</exception>
    public static VoiceToken Add(string voice)
    {
        string folder = Path.GetDirectoryName(SapiRegistry.OfThisProcess.EnginePath)
            ?? throw new FileNotFoundException("The SAPI engine is not installed. Run the SapiVoices setup program first.");
        var installation = new Installation(folder);
        var token = installation.TokenFor(installation.Library.Load(voice).Info);
        InEveryView(view => view.Add(new OwnVoices(installation).Share(token), SapiRegistry.OfThisProcess.ListsEnglish));
        return token;
    }

    /// <exception cref="UnknownVoiceException">SAPI does not list it.</exception>
    public static void Remove(string name)
    {
        bool found = false;
        InEveryView(view => found |= view.Remove(name));
        if (!found)
            throw new UnknownVoiceException($"SAPI lists no voice '{name}'. It lists: {string.Join(", ", SapiRegistry.OfThisProcess.Tokens.Select(token => token.Name))}.");
    }

    public static void AsAdministrator(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is UnauthorizedAccessException or System.Security.SecurityException)
        {
            throw new UnauthorizedAccessException(
                "Only an administrator can do this. Open a command prompt with 'Run as administrator', and try again.", error);
        }
    }

    private static void InEveryView(Action<SapiRegistry> change) => AsAdministrator(() =>
    {
        foreach (var view in SapiRegistry.Views)
            change(view);
    });

    /// <summary>A voice that is gone or locked must not fail an upgrade; the doctor names it.</summary>
    private static bool CanRead(string path)
    {
        try
        {
            File.OpenRead(path).Dispose();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
