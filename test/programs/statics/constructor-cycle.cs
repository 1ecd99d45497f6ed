using System;
using static System.Console;

class A { public static int X; static A() { X = 1; X = B.Y + 10; } }
class B { public static int Y; static B() { Y = A.X + 100; } }

static class Program
{
    static void Main()
    {
        WriteLine(A.X);
        WriteLine(B.Y);
    }
}
