using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;

namespace SapiVoices.Frontend.Storage;

/// <summary>Writes what <see cref="ModelFile"/> reads.</summary>
internal sealed class ModelFileWriter(string kind, int version)
{
    private readonly List<(string Name, byte[] Bytes)> sections = [];

    public ModelFileWriter Add<T>(string name, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        sections.Add((name, MemoryMarshal.AsBytes(values).ToArray()));
        return this;
    }

    public ModelFileWriter Add(string name, string text) => Add<byte>(name, Encoding.UTF8.GetBytes(text));

    public void Save(string path)
    {
        int[] offsets = new int[sections.Count];
        int end = Header(offsets).Length;
        for (int i = 0; i < offsets.Length; i++)
        {
            offsets[i] = (end + ModelFile.Alignment - 1) / ModelFile.Alignment * ModelFile.Alignment;
            end = offsets[i] + sections[i].Bytes.Length;
        }

        byte[] file = new byte[end];
        Header(offsets).CopyTo(file, 0);
        for (int i = 0; i < offsets.Length; i++)
            sections[i].Bytes.CopyTo(file, offsets[i]);
        MemoryMarshal.Write(file.AsSpan(8), XxHash3.HashToUInt64(file.AsSpan(16)));
        AtomicFile.Write(path, stream => stream.Write(file));
    }

    private byte[] Header(int[] offsets)
    {
        using var header = new MemoryStream();
        using var writer = new BinaryWriter(header);
        writer.Write(ModelFile.Magic);
        writer.Write(0UL);
        writer.Write(kind);
        writer.Write(version);
        writer.Write(sections.Count);
        for (int i = 0; i < offsets.Length; i++)
        {
            writer.Write(sections[i].Name);
            writer.Write(offsets[i]);
            writer.Write(sections[i].Bytes.Length);
        }

        return header.ToArray();
    }
}
