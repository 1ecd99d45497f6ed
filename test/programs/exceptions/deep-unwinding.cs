using System;
using static System.Console;

static class Program
{
    static int unwound;
    static void Descend(int depth)
    {
        try { if (depth == 0) throw new Exception("bottom"); Descend(depth - 1); }
        finally { unwound++; }
    }

    static void Main()
    {
        try { Descend(5000); }
        catch (Exception e) { WriteLine(e.Message + " " + unwound); }
    }
}
