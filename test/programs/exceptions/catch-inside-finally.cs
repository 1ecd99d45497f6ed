using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        try
        {
            try { throw new Exception("outer"); }
            finally
            {
                try { throw new Exception("inner"); }
                catch (Exception e) { WriteLine(e.Message); }
                finally { WriteLine("nested finally"); }
            }
        }
        catch (Exception e) { WriteLine(e.Message); }
    }
}
