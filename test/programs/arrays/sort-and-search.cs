using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        int[] keys = { 5, -2, 9, 0, 7 };
        string[] names = { "five", "minus two", "nine", "zero", "seven" };
        Array.Sort(keys, names);
        WriteLine($"{string.Join(",", names)} {Array.BinarySearch(keys, 7)} {Array.BinarySearch(keys, 1)} {Array.IndexOf(names, "nine")}");
        Array.Sort(names, string.CompareOrdinal);
        Array.Reverse(names);
        Array.Resize(ref names, 2);
        WriteLine(string.Join(",", names));
    }
}
