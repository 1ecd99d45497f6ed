using System;
using System.Collections.Generic;
using static System.Console;

static class Program
{
    static IEnumerable<int> Count(int limit)
    {
        try { for (int i = 0; i < limit; i++) yield return i * i; }
        finally { WriteLine("disposed"); }
    }

    static void Main()
    {
        foreach (int value in Count(3)) WriteLine(value);
        foreach (int value in Count(100)) if (value > 10) break;
    }
}
