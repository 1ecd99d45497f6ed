using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        var match = System.Text.RegularExpressions.Regex.Match("on 2024-03-09", @"(?<year>\d{4})-(\d+)");
        WriteLine($"{match.Index} {match.Groups["year"]} {match.Groups[1]}");
    }
}
