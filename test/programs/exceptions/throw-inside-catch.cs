using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        try
        {
            try { throw new FormatException("cause"); }
            catch (FormatException e) { throw new InvalidOperationException("effect", e); }
            catch (InvalidOperationException) { WriteLine("a sibling must not catch"); }
        }
        catch (Exception e) { WriteLine(e.Message + " " + e.InnerException.Message); }
    }
}
