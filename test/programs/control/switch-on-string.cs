using System;
using static System.Console;

static class Program
{
    static int Number(string word)
    {
        switch (word)
        {
            case "one": return 1;
            case "two": return 2;
            case "three": return 3;
            case "four": return 4;
            case "five": return 5;
            case "six": return 6;
            case "": return 0;
            case null: return -2;
            default: return -1;
        }
    }

    static void Main()
    {
        foreach (string word in new[] { "six", "TWO".ToLowerInvariant(), "", null, "ten" }) WriteLine(Number(word));
    }
}
