using System;
using static System.Console;

struct Point { public int X, Y; public void Move() { X++; } }

static class Program
{
    static Point Changed(Point point) { point.Y = 99; return point; }
    static readonly Point origin = new Point();

    static void Main()
    {
        var a = new Point { X = 1, Y = 2 };
        Point b = a;
        b.Move();
        Point c = Changed(a);
        origin.Move();
        WriteLine($"{a.X},{a.Y} {b.X},{b.Y} {c.X},{c.Y} {origin.X}");
    }
}
