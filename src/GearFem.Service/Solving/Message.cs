using System.Buffers.Binary;

namespace GearFem.Service.Solving;

internal enum MessageKind : byte
{
    Request = 1,
    Progress,
    Answer,
    Failure,
}

/// <summary>What passes between the service and a child process: one byte for its kind, four for its length, and its content.</summary>
internal readonly record struct Message(MessageKind Kind, ArraySegment<byte> Content)
{
    /// <summary>The server holds an answer in its own memory, which no case may fill.</summary>
    public const int MostBytes = 128 << 20;

    private const int HeaderBytes = 5;

    /// <exception cref="IOException">The other process has ended, or wrote something else.</exception>
    public static async Task<Message> Read(Stream stream)
    {
        byte[] header = new byte[HeaderBytes];
        await stream.ReadExactlyAsync(header);
        byte[] content = Allocate(header);
        await stream.ReadExactlyAsync(content);
        return new((MessageKind)header[0], content);
    }

    public void Write(Stream stream)
    {
        Span<byte> header = [(byte)Kind, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32LittleEndian(header[1..], Content.Count);
        stream.Write(header);
        stream.Write(Content);
        stream.Flush();
    }

    private static byte[] Allocate(byte[] header) => Enum.IsDefined((MessageKind)header[0]) && BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(1)) is >= 0 and <= MostBytes and int length
        ? GC.AllocateUninitializedArray<byte>(length)
        : throw new IOException("This is not a message.");
}
