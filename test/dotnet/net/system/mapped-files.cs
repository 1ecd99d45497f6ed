// Views and streams of one file see each other's writes, and none is lost.
using System.IO.MemoryMappedFiles;

var path = Path.GetTempFileName();
using (var stream = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, 0))
using (var map = MemoryMappedFile.CreateFromFile(stream, null, 10_000, MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, true))
using (var whole = map.CreateViewAccessor())
using (var part = map.CreateViewAccessor(5000, 8))
using (var own = map.CreateViewAccessor(0, 8, MemoryMappedFileAccess.CopyOnWrite)) {
    whole.Write(5000, (byte)1);
    part.Write(1, (byte)2);
    own.Write(0, (byte)9);
    stream.Position = 5002;
    stream.WriteByte(3);
    stream.Position = 5001;
    Console.WriteLine($"{part.ReadByte(0)} {whole.ReadByte(5002)} {stream.ReadByte()} {whole.ReadByte(0)}");
    part.Write(3, (byte)4);
    part.Flush();
    whole.Write(5004, (byte)5);
}
Console.WriteLine(Convert.ToHexString(File.ReadAllBytes(path), 5000, 6));
File.Delete(path);

var memory = MemoryMappedFile.CreateNew(null, 100);
using (var view = memory.CreateViewAccessor()) view.Write(8, 42);
using var later = memory.CreateViewAccessor(8, 4);
memory.Dispose();
Console.WriteLine(later.ReadInt32(0));
