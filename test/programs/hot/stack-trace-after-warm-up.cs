using System;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static int Leaf(int i) { if (i == 60000) throw new Exception(); return i; }
    [MethodImpl(MethodImplOptions.NoInlining)] static int Middle(int i) => Leaf(i) + 1;

    static void Main()
    {
        try { for (int i = 0; ; i++) Middle(i); }
        catch (Exception e) { foreach (var frame in new StackTrace(e).GetFrames()) WriteLine(frame.GetMethod().Name); }
    }
}
