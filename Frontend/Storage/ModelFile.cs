using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;
using System.Text;

namespace SapiVoices.Frontend.Storage;

/// <summary>
/// A memory-mapped file of named arrays, checked when opened. The layout is in docs/formats.md.
/// Spans point into the mapping, so whoever reads them keeps this object.
/// </summary>
internal sealed unsafe class ModelFile : IDisposable
{
    internal const int Alignment = 16;

    private readonly MemoryMappedViewAccessor view;
    private readonly byte* start;
    private readonly Dictionary<string, (int Offset, int Length)> sections = [];

    private ModelFile(string path, MemoryMappedViewAccessor view)
    {
        Path = path;
        this.view = view;
        // Never released: an abandoned file stays mapped, so no span can outlive its memory.
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
    }

    internal static ReadOnlySpan<byte> Magic => "SAPIVOIC"u8;

    public string Path { get; }

    /// <summary>The format version that the file was written with.</summary>
    public int Version { get; private set; }

    /// <summary>Opens a file of the given kind whose version is at most <paramref name="newestVersion"/>.</summary>
    /// <exception cref="VoiceDataException">It is missing, damaged, of another kind or too new.</exception>
    public static ModelFile Open(string path, string kind, int newestVersion)
    {
        ModelFile? file = null;
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 0);
            if (stream.Length is < 32 or > int.MaxValue)
                throw new VoiceDataException($"{path} is damaged: it is {stream.Length} bytes long.");
            using var map = MemoryMappedFile.CreateFromFile(stream, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
            file = new ModelFile(path, map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read));
            file.ReadDirectory((int)stream.Length, kind, newestVersion);
            return file;
        }
        catch (Exception error)
        {
            file?.Dispose();
            throw error as VoiceDataException ?? DataFolder.Unreadable(path, error);
        }
    }

    public bool Has(string name) => sections.ContainsKey(name);

    /// <summary>Finds an array once, for reading often.</summary>
    public MappedArray<T> Array<T>(string name)
        where T : unmanaged
    {
        if (!sections.TryGetValue(name, out var section) || section.Length % sizeof(T) != 0)
            throw Damaged($"its section '{name}' is missing or cut short");
        return new MappedArray<T>((T*)(start + section.Offset), section.Length / sizeof(T));
    }

    public string Text(string name) => Encoding.UTF8.GetString(Array<byte>(name).Span);

    /// <summary>The error for contents that make no sense.</summary>
    public VoiceDataException Damaged(string reason) => new($"{Path} is damaged: {reason}. Install it again.");

    /// <summary>Unmaps the file. Only for owners who know that nothing reads it any more.</summary>
    public void Dispose()
    {
        if (view.SafeMemoryMappedViewHandle.IsClosed)
            return;
        view.SafeMemoryMappedViewHandle.ReleasePointer();
        view.Dispose();
    }

    private void ReadDirectory(int length, string kind, int newestVersion)
    {
        var bytes = new ReadOnlySpan<byte>(start, length);
        if (!bytes.StartsWith(Magic))
            throw Damaged("it is not a SapiVoices file");
        if (MemoryMarshal.Read<ulong>(bytes[8..]) != XxHash3.HashToUInt64(bytes[16..]))
            throw Damaged("its checksum is wrong");

        using var reader = new BinaryReader(new UnmanagedMemoryStream(start + 16, length - 16));
        if (reader.ReadString() != kind)
            throw Damaged($"it does not hold a {kind}");
        Version = reader.ReadInt32();
        if (Version > newestVersion)
            throw new VoiceDataException($"{Path} has format version {Version}, but this release reads up to {newestVersion}. Upgrade SapiVoices.");
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            var (name, offset, size) = (reader.ReadString(), reader.ReadInt32(), reader.ReadInt32());
            if (offset < 0 || size < 0 || offset % Alignment != 0 || (long)offset + size > length)
                throw Damaged($"its section '{name}' lies outside it");
            sections[name] = (offset, size);
        }
    }
}

/// <summary>An array inside a <see cref="ModelFile"/>.</summary>
internal readonly unsafe struct MappedArray<T>(T* start, int length)
    where T : unmanaged
{
    public int Length => length;

    public ReadOnlySpan<T> Span => new(start, length);
}
