// status: 1
// stderr: System.InvalidOperationException: nobody catches this
// stderr: at Program.Fail ()
// stderr: at Program.Main ()
using System;
using System.Runtime.CompilerServices;
using static System.Console;

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static void Fail() { throw new InvalidOperationException("nobody catches this"); }

    static void Main()
    {
        WriteLine("before");
        Fail();
        WriteLine("after");
    }
}
