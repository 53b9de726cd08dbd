using System.IO.Compression;
using System.Text;
using GearFem.Housings;
using GearFem.Model;

namespace GearFem.Formats.Meshes;

/// <summary>Opens a mesh file, compressed or not, and picks its reader by the name.</summary>
internal static class MeshFile
{
    /// <summary>About twelve million nodes, far more than a solve can hold.</summary>
    public const int MostBytes = 1 << 30;

    public const string Extensions = ".inp, .bdf, .nas, .dat, .fem or .vtu";

    public static bool IsMesh(string path) => ExtensionOf(path) is ".msh" or ".msh2" or ".msh4" or ".inp" or ".bdf" or ".nas" or ".dat" or ".fem" or ".vtu";

    /// <param name="lengthUnit">Metres per unit of the file.</param>
    /// <param name="namedAt">Where the case names the file.</param>
    public static RawMesh Read(string path, double lengthUnit, SourceLocation namedAt = default, InputScope? scope = null)
    {
        scope ??= InputScope.Trusted;
        ArraySegment<byte> bytes = Load(path, namedAt, scope.MostBytes);
        return ExtensionOf(path) switch
        {
            ".inp" => new AbaqusReader(path, lengthUnit, scope).Read(bytes),
            ".bdf" or ".nas" or ".dat" or ".fem" => new NastranReader(path, lengthUnit, scope).Read(bytes),
            ".vtu" => new VtuReader(path, lengthUnit).Read(bytes),
            _ => new GmshReader(new(bytes, path), lengthUnit).Read(),
        };
    }

    /// <summary>The file's bytes, unpacked, and with UTF-16 text turned into UTF-8.</summary>
    public static ArraySegment<byte> Load(string path, SourceLocation namedAt, int mostBytes = MostBytes)
    {
        try
        {
            using var file = File.OpenRead(path);
            var tooLarge = new InputException(new SourceLocation(path), $"the mesh is larger than the limit of {mostBytes:N0} bytes.");
            if (!file.CanSeek || file.Length > mostBytes)
            {
                throw file.CanSeek ? tooLarge : new InputException(namedAt, $"the mesh '{path}' is not a regular file.");
            }

            bool compressed = file.ReadByte() == 0x1f && file.ReadByte() == 0x8b;
            file.Position = 0;
            using Stream source = compressed ? new GZipStream(file, CompressionMode.Decompress) : file;
            byte[] bytes = GC.AllocateUninitializedArray<byte>((int)Math.Min(mostBytes, file.Length * (compressed ? 4 : 1)) + 1);
            int length = 0;
            while ((length += source.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false)) == bytes.Length)
            {
                Array.Resize(ref bytes, length <= mostBytes ? (int)Math.Min(mostBytes + 1L, 2L * length) : throw tooLarge);
            }

            return bytes.AsSpan(0, length) switch
            {
                [0xff, 0xfe, ..] => Encoding.Convert(Encoding.Unicode, Encoding.UTF8, bytes, 2, length - 2),
                [0xfe, 0xff, ..] => Encoding.Convert(Encoding.BigEndianUnicode, Encoding.UTF8, bytes, 2, length - 2),
                [0xef, 0xbb, 0xbf, ..] => new ArraySegment<byte>(bytes, 3, length - 3),
                _ => new ArraySegment<byte>(bytes, 0, length),
            };
        }
        catch (InvalidDataException)
        {
            throw new InputException(new SourceLocation(path), "the compressed mesh is damaged.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(namedAt, $"cannot read the mesh '{path}': {(Path.Exists(path) ? failure.Message : "there is no such file.")}");
        }
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path).ToLowerInvariant();
}
