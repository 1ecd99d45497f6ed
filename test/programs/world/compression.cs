// DeflateStream and GZipStream. Compressed bytes may differ between runtimes, so only what comes back is shown.
using System;
using System.IO;
using System.IO.Compression;
using System.Linq;

class Trickle : MemoryStream {
    public Trickle(byte[] bytes) : base(bytes) { }
    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, 1);
}

static class Program {
    static Stream Wrap(Stream stream, bool gzip, CompressionMode mode) =>
        gzip ? new GZipStream(stream, mode) : (Stream)new DeflateStream(stream, mode);

    static byte[] Unpack(Stream stream, bool gzip) {
        var result = new MemoryStream();
        Wrap(stream, gzip, CompressionMode.Decompress).CopyTo(result, 1000);
        return result.ToArray();
    }

    static void Main() {
        var random = new Random(1);
        foreach (var gzip in new[] { false, true })
        foreach (var size in new[] { 0, 1, 700, 70000 }) {
            var data = new byte[size];
            for (int i = 0; i < size; i++) data[i] = (byte)(i % 9 == 0 ? random.Next(16) : i / 500);
            var packed = new MemoryStream();
            using (var stream = Wrap(packed, gzip, CompressionMode.Compress)) {
                stream.Write(data, 0, size / 2);
                stream.Flush();
                stream.Write(data, size / 2, size - size / 2);
            }
            var bytes = packed.ToArray();
            var source = size < 1000 ? new Trickle(bytes) : new MemoryStream(bytes.Concat(new byte[99]).ToArray());
            Console.WriteLine(Convert.ToBase64String(Unpack(source, gzip)) == Convert.ToBase64String(data));
        }
        // Made by `gzip` from a file named a.txt.
        var file = Convert.FromBase64String("H4sICKpMKWsAA2EudHh0AMtIzcnJV8hAkACAiPnlEQAAAA==");
        Console.WriteLine(System.Text.Encoding.ASCII.GetString(Unpack(new Trickle(file), true)));
        foreach (var damaged in new[] { 0, 16, file.Length - 6 }) {
            file[damaged] ^= 0x55;
            try {
                Console.WriteLine(Unpack(new MemoryStream(file), true).Length);
            } catch (Exception e) when (e is IOException || e is InvalidDataException) {
                Console.WriteLine(e.Message);
            }
            file[damaged] ^= 0x55;
        }
    }
}
