using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        try
        {
            try { throw new Exception("first"); }
            catch (Exception e)
            {
                try { throw new Exception("second"); }
                catch (Exception inner) { WriteLine(inner.Message); }
                e = null;
                throw;
            }
            finally { WriteLine("finally"); }
        }
        catch (Exception e) { WriteLine(e.Message); }
    }
}
