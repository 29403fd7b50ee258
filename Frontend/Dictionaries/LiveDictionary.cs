using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Dictionaries;

/// <summary>A user's dictionary that follows its file. No fault in the file stops speech.</summary>
internal sealed class LiveDictionary(Language language, string userFolder, Action<string>? report)
{
    /// <summary>A changed file larger than this is loaded in the background, while speech goes on with the old entries.</summary>
    private const int MostBytesToWaitFor = 256 << 10;

    private readonly Lock gate = new();
    private volatile UserDictionary entries = UserDictionary.Empty;
    private volatile bool isLoading;
    private volatile bool isRetrying;
    private (DateTime Written, long Length)? loaded;

    public UserDictionary Current()
    {
        var file = new FileInfo(DictionaryFile.PathOf(userFolder, language));
        var stamp = StampOf(file);
        lock (gate)
        {
            if ((stamp == loaded && !isRetrying) || isLoading)
                return entries;
            bool waits = loaded is null || stamp.Length <= MostBytesToWaitFor;
            loaded = stamp;
            if (stamp == default)
            {
                (entries, isRetrying) = (UserDictionary.Empty, false);
            }
            else if (waits)
            {
                Load(file.FullName);
            }
            else
            {
                isLoading = true;
                Task.Run(() => Load(file.FullName));
            }

            return entries;
        }
    }

    private static (DateTime Written, long Length) StampOf(FileInfo file)
    {
        try
        {
            // People link a dictionary into a folder that they synchronise.
            if (file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint))
                file = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
            return file.Exists ? (file.LastWriteTimeUtc, file.Length) : default;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    private void Load(string path)
    {
        try
        {
            string text = TextFile.Read(path);
            if (DictionaryFile.IsFromLaterRelease(text))
                report?.Invoke($"{path} is from a later release, so some lines may not be understood. Upgrade SapiVoices.");
            entries = new UserDictionary(text, language, problem => report?.Invoke($"{path}: {problem}"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            // An editor may have the file locked for a moment, so that is tried again, but reported once.
            bool retries = error is IOException;
            if (!isRetrying)
                report?.Invoke($"The dictionary cannot be loaded: {error.Message}");
            isRetrying = retries;
            return;
        }
        finally
        {
            isLoading = false;
        }

        isRetrying = false;
    }
}
