using System.Runtime.InteropServices;
using System.Runtime.InteropServices.Marshalling;
using SharpGen.Runtime;

namespace SapiVoices.Installer.Com;

[GeneratedComInterface]
[Guid("0000000C-0000-0000-C000-000000000046")]
internal unsafe partial interface IComStream
{
    void Read(byte* data, uint count, uint* read);

    void Write(byte* data, uint count, uint* written);

    void Seek(long distance, SeekOrigin origin, long* position);

    void SetSize(long size);

    void CopyTo(nint stream, long count, long* read, long* written);

    void Commit(uint flags);

    void Revert();

    void LockRegion(long offset, long count, uint type);

    void UnlockRegion(long offset, long count, uint type);

    void Stat(void* statistics, uint flags);

    void Clone(nint* stream);
}

[GeneratedComInterface]
[Guid("BED530BE-2606-4F4D-A1C0-54C5CDA5566F")]
internal unsafe partial interface ISpStreamFormat : IComStream
{
    void GetFormat(Guid* formatId, WaveFormat** format);
}

/// <summary>An output for SpVoice that keeps the audio. SAPI's own SpStream would do, but Wine's cannot be written to.</summary>
[GeneratedComClass]
internal sealed unsafe partial class AudioRecorder(int sampleRate) : ISpStreamFormat
{
    public MemoryStream Audio { get; } = new();

    /// <summary>A counted ISpStreamFormat pointer.</summary>
    public nint Expose() => (nint)ComInterfaceMarshaller<ISpStreamFormat>.ConvertToUnmanaged(this);

    public void GetFormat(Guid* formatId, WaveFormat** format)
    {
        *formatId = WaveFormat.FormatId;
        *format = WaveFormat.Allocate(sampleRate);
    }

    public void Write(byte* data, uint count, uint* written)
    {
        Audio.Write(new ReadOnlySpan<byte>(data, (int)count));
        if (written is not null)
            *written = count;
    }

    public void Seek(long distance, SeekOrigin origin, long* position)
    {
        Audio.Seek(distance, origin);
        if (position is not null)
            *position = Audio.Position;
    }

    public void SetSize(long size) => Audio.SetLength(size);

    public void Commit(uint flags) => Audio.Flush();

    public void Read(byte* data, uint count, uint* read) => Result.NotImplemented.CheckError();

    public void CopyTo(nint stream, long count, long* read, long* written) => Result.NotImplemented.CheckError();

    public void Revert() => Result.NotImplemented.CheckError();

    public void LockRegion(long offset, long count, uint type) => Result.NotImplemented.CheckError();

    public void UnlockRegion(long offset, long count, uint type) => Result.NotImplemented.CheckError();

    public void Stat(void* statistics, uint flags) => Result.NotImplemented.CheckError();

    public void Clone(nint* stream) => Result.NotImplemented.CheckError();
}
