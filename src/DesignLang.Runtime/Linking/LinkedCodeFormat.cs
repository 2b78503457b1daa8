using System.Runtime.InteropServices;

namespace DesignLang.Runtime.Linking;

/// <summary>Linked code as bytes, for the cache. The format is private to one version of the runtime.</summary>
internal static class LinkedCodeFormat
{
    public static void Write(BinaryWriter writer, LinkedCode code)
    {
        List<CodeImage> images = [];
        writer.Write(code.Pieces.Length);
        for (var i = 0; i < code.Pieces.Length; i++)
        {
            var (image, number) = code.Routines[i];
            writer.Write(number);
            writer.Write(images.IndexOf(image));
            if (!images.Contains(image))
            {
                images.Add(image);
                WriteBytes(writer, image.Bytes);
            }

            Write(writer, code.Pieces[i]);
        }
    }

    public static LinkedCode Read(BinaryReader reader)
    {
        List<CodeImage> images = [];
        var pieces = new Piece[reader.ReadInt32()];
        var routines = new Routine[pieces.Length];
        for (var i = 0; i < pieces.Length; i++)
        {
            var (number, earlier) = (reader.ReadInt32(), reader.ReadInt32());
            if (earlier < 0)
            {
                images.Add(new CodeImage(reader.ReadBytes(reader.ReadInt32())));
            }

            routines[i] = new Routine(earlier < 0 ? images[^1] : images[earlier], number);
            pieces[i] = new Piece(reader.ReadInt32(), ReadIndexes(reader), ReadNumbers(reader), ReadTexts(reader), ReadIndexes(reader));
        }

        return new LinkedCode(pieces, routines);
    }

    private static void Write(BinaryWriter writer, Piece piece)
    {
        writer.Write(piece.Entry);
        WriteBytes(writer, MemoryMarshal.AsBytes(piece.Indexes.AsSpan()));
        WriteBytes(writer, MemoryMarshal.AsBytes(piece.Numbers.AsSpan()));
        writer.Write(piece.Texts.Length);
        Array.ForEach(piece.Texts, writer.Write);
        WriteBytes(writer, MemoryMarshal.AsBytes(piece.Callees.AsSpan()));
    }

    private static void WriteBytes(BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write(bytes.Length);
        writer.Write(bytes);
    }

    private static int[] ReadIndexes(BinaryReader reader)
    {
        var indexes = new int[reader.ReadInt32() / sizeof(int)];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(indexes.AsSpan()));
        return indexes;
    }

    private static double[] ReadNumbers(BinaryReader reader)
    {
        var numbers = new double[reader.ReadInt32() / sizeof(double)];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
        return numbers;
    }

    private static string[] ReadTexts(BinaryReader reader)
    {
        var texts = new string[reader.ReadInt32()];
        for (var i = 0; i < texts.Length; i++)
        {
            texts[i] = reader.ReadString();
        }

        return texts;
    }
}
