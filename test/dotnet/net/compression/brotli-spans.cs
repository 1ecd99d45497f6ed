// BrotliDecoder takes exactly the compressed bytes, and says why it stopped.
using System;
using System.IO.Compression;
using System.Linq;

var data = Enumerable.Range(0, 3000).Select(i => (byte)(i * i >> 9)).ToArray();
var buffer = new byte[BrotliEncoder.GetMaxCompressedLength(data.Length)];
Console.WriteLine($"{buffer.Length} {BrotliEncoder.GetMaxCompressedLength(0)} {BrotliEncoder.GetMaxCompressedLength(100000)}");
Console.WriteLine($"{BrotliEncoder.TryCompress([], buffer, out var size)} {Convert.ToHexString(buffer, 0, size)}");
Console.WriteLine(BrotliEncoder.TryCompress(data, buffer, out size));
var packed = buffer[..size];
foreach (var room in new[] { size, size - 1, 0 }) Console.WriteLine(BrotliEncoder.TryCompress(data, new byte[room], out _));
foreach (var room in new[] { data.Length + 1, data.Length, data.Length - 1 }) {
    Console.WriteLine(BrotliDecoder.TryDecompress(packed, new byte[room], out _));
    using var decoder = new BrotliDecoder();
    var output = new byte[data.Length + 1];
    byte[] input = [.. packed, 1, 2, 3];
    var status = decoder.Decompress(input, output.AsSpan(0, room), out var read, out var written);
    var then = decoder.Decompress(input.AsSpan(read), output.AsSpan(written), out var more, out _);
    Console.WriteLine($"{status} {written} {then} {read + more == size} {output[..^1].SequenceEqual(data)}");
}
Console.WriteLine(new BrotliDecoder().Decompress(packed[..^5], new byte[4000], out _, out _));
Console.WriteLine(new BrotliDecoder().Decompress([0x11, 0xff, 0xff, 0xff], new byte[4000], out _, out _));
