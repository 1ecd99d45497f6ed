using System;
using System.Collections.Generic;
using static System.Console;

static class Program
{
    static string Fresh(int n) { GC.Collect(); return "t" + n; }
    static KeyValuePair<string, string> Pair(int n) => new KeyValuePair<string, string>(Fresh(n), Fresh(n + 1));
    static string Join(string a, KeyValuePair<string, string> b, string c) => Fresh(0) + a + b + c;

    static void Main()
    {
        WriteLine(Join(Fresh(1), Pair(2), Fresh(4)));
    }
}
