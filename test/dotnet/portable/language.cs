// Current C# for the older targets, whose libraries lack the types that the compiler wants.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;

List<Shape> shapes = [new Circle(2), new Square(3) with { Side = 4 }];
foreach (var shape in shapes) Console.WriteLine($"{shape} {Area(shape),6:F1}");
int[] numbers = [.. shapes.Select(shape => (int)Area(shape)), 1];
var (least, most) = (numbers.Min(), numbers.Max());
Console.WriteLine(await Task.Run(() => $"{least}..{most} {new SortedSet<int>(numbers).Count}"));
unsafe
{
    delegate*<int, int> abs = &Math.Abs;
    Console.WriteLine(abs(-3));
}

static double Area(Shape shape) => shape switch
{
    Circle { Radius: > 0 and var r } => Math.PI * r * r,
    Square(var side) => side * side,
    _ => 0,
};

abstract record Shape;
record Circle(int Radius) : Shape;
record Square(int Side) : Shape;

namespace System.Runtime.CompilerServices { static class IsExternalInit; }
