using System;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static void Inner() { throw new Exception(); }
    [MethodImpl(MethodImplOptions.NoInlining)] static void Middle<T>() { try { Inner(); } finally { WriteLine("finally"); } }
    [MethodImpl(MethodImplOptions.NoInlining)] static void Outer() { Middle<int>(); WriteLine("unreached"); }

    static void Main()
    {
        try { Outer(); }
        catch (Exception e)
        {
            foreach (var frame in new StackTrace(e).GetFrames()) WriteLine(frame.GetMethod().Name);
            WriteLine(e.TargetSite.Name + " " + e.StackTrace.Contains("at Program.Outer ()"));
        }
    }
}
