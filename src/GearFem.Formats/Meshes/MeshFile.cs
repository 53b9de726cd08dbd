using System.IO.Compression;
using GearFem.Housings;
using GearFem.Model;

namespace GearFem.Formats.Meshes;

/// <summary>Opens a mesh file, compressed or not.</summary>
internal static class MeshFile
{
    /// <summary>About twelve million nodes, far more than a solve can hold.</summary>
    public const int MostBytes = 1 << 30;

    /// <param name="lengthUnit">Metres per unit of the file.</param>
    /// <param name="namedAt">Where the case names the file.</param>
    public static RawMesh Read(string path, double lengthUnit, SourceLocation namedAt = default, int mostBytes = MostBytes) =>
        new GmshReader(new(Load(path, namedAt, mostBytes), path), lengthUnit).Read();

    private static ArraySegment<byte> Load(string path, SourceLocation namedAt, int mostBytes)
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

            return new(bytes, 0, length);
        }
        catch (InvalidDataException)
        {
            throw new InputException(new SourceLocation(path), "the compressed mesh is damaged.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(namedAt, $"cannot read the mesh '{path}': {(Path.Exists(path) ? failure.Message : "there is no such file.")}");
        }
    }
}
