using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        try
        {
            try { throw new Exception("lost"); }
            finally { throw new Exception("replacement"); }
        }
        catch (Exception e) { WriteLine(e.Message); }
    }
}
