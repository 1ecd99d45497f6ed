int[] numbers = [.. Enumerable.Range(0, 8)];
Index last = ^1;
Range inner = 1..^1;
Console.WriteLine($"{numbers[last]} {string.Join("", numbers[inner])} {"abcdef"[inner]} {last} {inner}");
var buffer = new Buffer { Items = { [^1] = 9 } };
Console.WriteLine(string.Join("", buffer.Items));
try { _ = numbers[5..2]; }
catch (ArgumentOutOfRangeException) { Console.WriteLine("out of range"); }
class Buffer { public int[] Items { get; } = new int[3]; }
