using SapiVoices.Frontend.Learning;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Fills a buffer with features. Each is told from the others by its place in the list.</summary>
internal ref struct FeatureList(Span<uint> buffer, int firstTemplate = 0)
{
    private readonly Span<uint> buffer = buffer;
    private int count;

    public readonly Span<uint> Span => buffer[..count];

    public void Add(uint hash, int context = 0)
    {
        buffer[count] = FeatureHash.Mix(hash + ((uint)(firstTemplate + count) * 0x9E3779B9), context);
        count++;
    }

    /// <summary>Adds a member of a set, which means the same wherever it falls in the list.</summary>
    public void AddMember(uint set, int member) => buffer[count++] = FeatureHash.Mix(set, member);
}
