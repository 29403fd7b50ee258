using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace SapiVoices.Documents.Formats.Pdf;

/// <summary>PdfPig's stream filters, made to refuse a stream that would unpack past the limit before they try.</summary>
internal sealed class BoundedPdfFilters : IFilterProvider
{
    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) => Bound(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) => Bound(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Bound(DefaultFilterProvider.Instance.GetAllFilters());

    private static IFilter[] Bound(IReadOnlyList<IFilter> filters) => [.. filters.Select(filter => new BoundedFilter(filter))];

    private sealed class BoundedFilter(IFilter filter) : IFilter
    {
        private const int ZlibHeaderLength = 2;

        public bool IsSupported => filter.IsSupported;

        public Memory<byte> Decode(Memory<byte> input, DictionaryToken streamDictionary, IFilterProvider filterProvider, int filterIndex)
        {
            if (filter is FlateFilter && input.Length > ZlibHeaderLength)
                CheckInflatedSize(input[ZlibHeaderLength..].ToArray());
            var output = filter.Decode(input, streamDictionary, filterProvider, filterIndex);
            return output.Length <= Limits.UnpackedBytes ? output : throw Limits.UnpacksTooFar();
        }

        private static void CheckInflatedSize(byte[] packed)
        {
            using var unpacking = new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress);
            Span<byte> buffer = stackalloc byte[16 * 1024];
            try
            {
                for (int total = 0; unpacking.Read(buffer) is > 0 and var count;)
                {
                    total += count;
                    if (total > Limits.UnpackedBytes)
                        throw Limits.UnpacksTooFar();
                }
            }
            catch (InvalidDataException)
            {
                // The real filter salvages what it can of a damaged stream.
            }
        }
    }
}
