using System;
using static System.Console;

class Custom : ArgumentException { public int Code = 7; }

static class Program
{
    static void Main()
    {
        foreach (Exception thrown in new Exception[] { new Custom(), new ArgumentNullException(), new FormatException("text") })
            try { throw thrown; }
            catch (Custom e) { WriteLine("custom " + e.Code); }
            catch (ArgumentException e) { WriteLine("argument " + (e == thrown)); }
            catch { WriteLine("anything"); }
    }
}
