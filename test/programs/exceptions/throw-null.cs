using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        try { throw null; }
        catch (NullReferenceException e) { WriteLine(e.Message); }
    }
}
