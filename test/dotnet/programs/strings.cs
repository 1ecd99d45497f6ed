string word = "span";
char mark = args.Length == 0 ? '!' : '?';
Console.WriteLine(word + mark);
Console.WriteLine(mark + word + mark);
Console.WriteLine(word + mark + word + mark);
Console.WriteLine(string.Concat(word.AsSpan(0, 2), word.AsSpan(1..)));
Console.WriteLine(word.AsSpan()[1..^1]);
Console.WriteLine(string.Join("|", " a , ,b ".Split(',', StringSplitOptions.TrimEntries)));
Console.WriteLine(string.Join("|", " a , ,b ".Split(",", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)));
Span<char> padded = [' ', 'p', ' '];
Console.WriteLine($"[{padded.Trim()}] {word.AsSpan(^2)} {word.AsSpan().StartsWith('s')} {word.ElementAt(^1)}");
var letters = new System.Text.RegularExpressions.Regex("^p|n$");
Console.WriteLine($"{letters.IsMatch(word.AsSpan(1, 2))} {letters.IsMatch(word.AsSpan(..3), 1)} {word.Trim('s', 'n')}");
Console.WriteLine(System.Text.RegularExpressions.Regex.IsMatch(word.AsSpan(), "SP", System.Text.RegularExpressions.RegexOptions.IgnoreCase));
List<string> words = [word];
words.InsertRange(0, "a", "b");
Console.WriteLine(string.Concat(words));
ReadOnlySpan<byte> bytes = "héllo"u8;
Console.WriteLine($"{bytes.Length} {System.Text.Encoding.UTF8.GetString(bytes[..3])} {(int)'\e'}");
foreach (var text in new[] { "one", "two", "" }) Console.WriteLine(text.AsSpan() switch { "one" => 1, "two" => 2, _ => 0 });
unsafe
{
    fixed (char* start = word) Console.WriteLine($"{start[3]} {(int)start[4]}");
    fixed (char* start = "") Console.WriteLine((int)*start);
}
