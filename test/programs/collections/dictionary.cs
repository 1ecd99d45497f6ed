using System;
using System.Collections.Generic;
using static System.Console;

static class Program
{
    static void Main()
    {
        var counts = new Dictionary<string, int>();
        foreach (string word in "a b c a d e f g a b".Split(' ')) counts[word] = counts.TryGetValue(word, out int seen) ? seen + 1 : 1;
        counts.Remove("c");
        foreach (var pair in counts) WriteLine(pair);
        try { WriteLine(counts["z"]); } catch (KeyNotFoundException) { WriteLine("absent"); }
    }
}
