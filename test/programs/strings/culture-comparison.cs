using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        string[] words = { "banana", "Apple", "cherry", "apple", "Banana" };
        Array.Sort(words);
        WriteLine(string.Join(",", words));
        WriteLine($"{"hello".StartsWith("he")} {"hello".EndsWith("LO")} {"hello".IndexOf("ll")} {string.Compare("a", "A", true)} {"Hi".ToLower()}");
    }
}
