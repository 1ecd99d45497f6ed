using System;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static void Inner() { foreach (var frame in new StackTrace().GetFrames()) WriteLine(frame.GetMethod().Name); }
    [MethodImpl(MethodImplOptions.NoInlining)] static void Outer() { Inner(); WriteLine(MethodBase.GetCurrentMethod().Name + " from " + new StackFrame(1).GetMethod().Name); }

    static void Main()
    {
        Outer();
    }
}
