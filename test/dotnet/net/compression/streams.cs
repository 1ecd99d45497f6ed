// Each format at each level: what was flushed can be read, and so can the whole, a byte at a time.
using System;
using System.IO;
using System.IO.Compression;
using System.Linq;

var data = Enumerable.Range(0, 20000).Select(i => (byte)(i % 9 == 0 ? i * i >> 5 : i / 500)).ToArray();
(string, Func<Stream, CompressionLevel, Stream>, Func<Stream, Stream>)[] formats = [
    ("deflate", (s, level) => new DeflateStream(s, level), s => new DeflateStream(s, CompressionMode.Decompress)),
    ("zlib", (s, level) => new ZLibStream(s, level), s => new ZLibStream(s, CompressionMode.Decompress)),
    ("gzip", (s, level) => new GZipStream(s, level), s => new GZipStream(s, CompressionMode.Decompress)),
    ("brotli", (s, level) => new BrotliStream(s, level), s => new BrotliStream(s, CompressionMode.Decompress)),
];
foreach (var (name, pack, unpack) in formats)
foreach (var level in Enum.GetValues<CompressionLevel>()) {
    var packed = new MemoryStream();
    byte[] flushed;
    using (var stream = pack(packed, level)) {
        stream.Write(data, 0, 700);
        stream.Flush();
        flushed = packed.ToArray();
        stream.Write(data, 700, data.Length - 700);
    }
    var whole = packed.ToArray();
    var (start, all) = (new MemoryStream(), new MemoryStream());
    unpack(new Trickle(flushed)).CopyTo(start, 1);
    unpack(new MemoryStream([.. whole, 0, 0, 0])).CopyTo(all, 1000);
    Console.WriteLine($"{name} {level}: {start.ToArray().SequenceEqual(data[..700])} {all.ToArray().SequenceEqual(data)} {whole.Length < data.Length}");
}

class Trickle(byte[] bytes) : Stream {
    int position;
    public override int Read(byte[] buffer, int offset, int count) {
        if (position == bytes.Length) return 0;
        buffer[offset] = bytes[position++];
        return 1;
    }
    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => position; set => throw new NotSupportedException(); }
    public override void Flush() { }
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long length) => throw new NotSupportedException();
    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
