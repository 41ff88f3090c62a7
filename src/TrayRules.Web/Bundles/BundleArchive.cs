using System.IO.Compression;
using System.IO.Hashing;
using TrayRules.Diagnostics;
using TrayRules.Web.Api;

namespace TrayRules.Web.Bundles;

/// <summary>Takes the files out of a ZIP archive, in memory.</summary>
internal static class BundleArchive
{
    public static bool IsNamedAsOne(string name) => name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>Folders are dropped from the names, because zipping an unpacked bundle again often adds one.</summary>
    public static List<SentFile> Unpack(SentFile zip)
    {
        var place = SourceText.Outside(zip.Name);
        try
        {
            using var archive = new ZipArchive(new MemoryStream(zip.Content));
            var entries = archive.Entries.Where(entry => entry.Name.Length > 0).ToList();
            if (entries.Sum(entry => (double)entry.Length) > RequestLimits.Bytes)
                throw FileApiTexts.BundleTooLarge.Stop(place, RequestLimits.Megabytes);

            var files = entries.ConvertAll(Read);
            RequestFiles.EnsureDistinct(files);
            return files;
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or NotSupportedException)
        {
            throw FileApiTexts.DamagedBundle.Stop(place);
        }
    }

    private static SentFile Read(ZipArchiveEntry entry)
    {
        var content = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(content);

        // .NET does not check this itself, and a damaged digit would be a wrong number.
        if (Crc32.HashToUInt32(content) != entry.Crc32)
            throw new InvalidDataException();
        return new(entry.FullName, content);
    }
}
