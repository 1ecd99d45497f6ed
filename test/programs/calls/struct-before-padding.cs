// A small struct and its padding fill the same words as a larger one, but the calls must not be taken for each other.
using System;
using System.Runtime.CompilerServices;

struct One { public int A; }
struct Two { public int A, B; }
struct Three { public int A, B, C; }
struct Four { public int A, B, C, D; }

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)] static long Sum(One s, long n) => s.A + n;
    [MethodImpl(MethodImplOptions.NoInlining)] static long Sum(Two s, long n) => s.A + s.B + n;
    [MethodImpl(MethodImplOptions.NoInlining)] static double Sum(Three s, double n) => s.A + s.B + s.C + n;
    [MethodImpl(MethodImplOptions.NoInlining)] static double Sum(Four s, double n) => s.A + s.B + s.C + s.D + n;

    static void Main()
    {
        Console.WriteLine(Sum(new One { A = 1 }, 1000));
        Console.WriteLine(Sum(new Two { A = 1, B = 20 }, 1000));
        Console.WriteLine(Sum(new Three { A = 1, B = 20, C = 300 }, 0.5));
        Console.WriteLine(Sum(new Four { A = 1, B = 20, C = 300, D = 4000 }, 0.5));
    }
}
