using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        string text = "  The quick, brown fox  ".Trim();
        WriteLine($"{text.Substring(4, 5)} {text.IndexOf('q')} {text.LastIndexOf("o", StringComparison.Ordinal)} {text.Contains("own")}");
        WriteLine(string.Join("|", text.Split(new[] { ' ', ',' }, StringSplitOptions.RemoveEmptyEntries)));
        WriteLine(text.Replace("quick", "slow").Replace('o', '0').Insert(0, ">").Remove(3, 1).PadLeft(25, '.').ToUpperInvariant());
        WriteLine(Math.Sign(string.CompareOrdinal("a", "B")) + " " + "a".Equals("A", StringComparison.OrdinalIgnoreCase));
    }
}
