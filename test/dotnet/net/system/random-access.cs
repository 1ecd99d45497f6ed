// Scattered and gathered transfers, holes, and a temporary file that goes when it is closed.
var path = Path.GetTempFileName();
using (var handle = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, options: FileOptions.DeleteOnClose)) {
    RandomAccess.Write(handle, [new byte[] { 1, 2 }, new byte[] { 3 }], 2);
    RandomAccess.SetLength(handle, 6);
    var (first, second) = (new byte[3], new byte[5]);
    Console.WriteLine($"{RandomAccess.Read(handle, [first, second], 0)} {Convert.ToHexString(first)} {Convert.ToHexString(second)}");
}
Console.WriteLine(File.Exists(path));
