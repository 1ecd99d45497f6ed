// options: -unsafe
using System;
using System.Runtime.CompilerServices;
using static System.Console;

static unsafe class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static int Read(int* p) => *p;
    [MethodImpl(MethodImplOptions.NoInlining)] static void Store(long* p) { *p = 1; }

    static void Main()
    {
        try { Read(null); } catch (NullReferenceException) { WriteLine("read"); }
        try { Store(null); } catch (NullReferenceException) { WriteLine("write"); }
    }
}
