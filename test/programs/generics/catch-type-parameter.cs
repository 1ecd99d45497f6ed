using System;
using static System.Console;

static class Program
{
    static string Catch<T>(Exception thrown) where T : Exception
    {
        try { throw thrown; }
        catch (T) { return "matched"; }
        catch (Exception) { return "other"; }
    }

    static void Main()
    {
        WriteLine(Catch<ArgumentException>(new ArgumentNullException()));
        WriteLine(Catch<FormatException>(new ArgumentNullException()));
    }
}
