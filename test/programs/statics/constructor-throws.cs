using System;
using System.Runtime.CompilerServices;
using static System.Console;

class Broken
{
    public static int Value = 1;
    static Broken() { WriteLine("initialising"); throw new InvalidOperationException("no"); }
}

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static int Read() => Broken.Value;

    static void Main()
    {
        for (int i = 0; i < 2; i++)
            try { WriteLine(Read()); }
            catch (TypeInitializationException e) { WriteLine(e.TypeName + " " + e.InnerException.Message); }
    }
}
