using SapiVoices.Installer.Com;
using SapiVoices.SapiEngine.Com;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine.Speaking;

/// <summary>
/// Sends audio, and the events that the host wants. Each event goes out when exactly its offset has been written,
/// because SAPI honours offsets whereas System.Speech stamps events on arrival.
/// </summary>
internal sealed class SiteOutput(EngineSite site)
{
    private const int StressedFlag = 1;
    private const int EmphasisFlag = 2;

    private readonly ulong interest = site.GetEventInterest();

    public ulong BytesWritten { get; private set; }

    public bool WantsPhonemes => Wants(SiteEventId.Phoneme) || Wants(SiteEventId.Viseme);

    public Result Write(ReadOnlySpan<short> samples)
    {
        BytesWritten += (ulong)samples.Length * sizeof(short);
        return site.Write(samples);
    }

    public void Raise(in SpeechEvent due, bool inEmphasis)
    {
        switch (due.Kind)
        {
            case SpeechEventKind.Sentence:
                Add(SiteEventId.Sentence, due.TextLength, due.TextStart);
                break;
            case SpeechEventKind.Word:
                Add(SiteEventId.Word, due.TextLength, due.TextStart);
                break;
            case SpeechEventKind.Bookmark:
                RaiseBookmark(due.Name ?? "");
                break;
            case SpeechEventKind.Phoneme:
                int milliseconds = (int)Math.Min(Math.Round(due.Duration.TotalMilliseconds), ushort.MaxValue);
                int flags = (due.IsStressed ? StressedFlag : 0) | (inEmphasis ? EmphasisFlag : 0);
                Add(SiteEventId.Phoneme, Pack(milliseconds, SapiPhones.IdOf(due.NextPhoneme)), Pack(flags, SapiPhones.IdOf(due.Name)));
                Add(SiteEventId.Viseme, Pack(milliseconds, (int)due.NextViseme), Pack(flags, (int)due.Viseme));
                break;
        }
    }

    public unsafe void RaiseBookmark(string name)
    {
        fixed (char* terminated = name)
            Add(SiteEventId.Bookmark, LeadingInteger(name), (nint)terminated, ParameterType.String);
    }

    private static nint Pack(int high, int low) => (nint)(uint)(high << 16 | low);

    /// <summary>NVDA takes its index from this.</summary>
    private static int LeadingInteger(ReadOnlySpan<char> name)
    {
        name = name.TrimStart();
        int end = name is ['-' or '+', ..] ? 1 : 0;
        while (end < name.Length && char.IsAsciiDigit(name[end]))
            end++;
        return int.TryParse(name[..end], out int number) ? number : 0;
    }

    private bool Wants(SiteEventId id) => (interest & 1ul << (int)id) != 0;

    private void Add(SiteEventId id, nint wParam, nint lParam, ParameterType type = ParameterType.Number)
    {
        if (Wants(id))
            site.AddEvent(new SiteEvent { Id = id, LParamType = type, AudioOffset = BytesWritten, WParam = wParam, LParam = lParam });
    }
}
