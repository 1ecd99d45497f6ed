using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        try { Array.Sort(new[] { 3, 1, 2 }, (a, b) => { throw new FormatException("from the comparer"); }); }
        catch (InvalidOperationException e) { WriteLine(e.InnerException.Message); }
    }
}
