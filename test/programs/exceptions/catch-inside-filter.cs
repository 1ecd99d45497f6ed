using System;
using static System.Console;

static class Program
{
    static bool Recover()
    {
        try { throw new FormatException("nested"); }
        catch (FormatException e) { WriteLine(e.Message); GC.Collect(); return true; }
    }

    static void Main()
    {
        try { throw new Exception("outer"); }
        catch (Exception e) when (Recover()) { WriteLine(e.Message); }
    }
}
