using System;
using System.Globalization;
using System.Text;
using static System.Console;

static class Program
{
    static void Main()
    {
        string text = "é€\U0001F600";
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        WriteLine($"{text} {text.Length} {BitConverter.ToString(bytes)} {Encoding.UTF8.GetString(bytes) == text} {char.ConvertToUtf32(text, 2):x}");
        WriteLine($"{char.IsLetter('é')} {char.ToUpperInvariant('é')} {char.GetUnicodeCategory('€')} {(int)"\uD800"[0]:x} {"a\0b".Length}");
    }
}
