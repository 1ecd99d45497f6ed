using System;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static void Origin() { throw new FormatException("kept"); }

    static void Main()
    {
        System.Runtime.ExceptionServices.ExceptionDispatchInfo info = null;
        try { Origin(); }
        catch (Exception e) { info = System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(e); }
        try { info.Throw(); }
        catch (FormatException e) { WriteLine(e.Message + " " + e.StackTrace.Contains("Origin")); }
    }
}
