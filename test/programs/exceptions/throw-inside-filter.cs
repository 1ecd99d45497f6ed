// Mono ends the process here. ECMA-335 has the filter answer false, and the expected output follows it.
using System;
using static System.Console;

static class Program
{
    static bool Fail() { try { throw new FormatException(); } finally { WriteLine("filter unwound"); } }

    static void Main()
    {
        try { throw new InvalidOperationException("original"); }
        catch (Exception) when (Fail()) { WriteLine("wrong"); }
        catch (Exception e) { WriteLine(e.Message); }
    }
}
