using System;
using static System.Console;

struct Empty { }
struct Three { public byte A, B, C; }
struct Seven { public Three X, Y; public byte Z; }

static class Program
{
    static Seven Pass(Empty empty, Three three, byte z) => new Seven { X = three, Y = three, Z = z };

    static void Main()
    {
        var cells = new Seven[3];
        for (int i = 2; i >= 0; i--) cells[i] = Pass(new Empty(), new Three { A = (byte)(i + 1), C = 255 }, (byte)(i + 10));
        cells[1].X = default(Three);
        foreach (Seven cell in cells) WriteLine($"{cell.X.A} {cell.X.C} {cell.Y.A} {cell.Y.B} {cell.Y.C} {cell.Z}");
    }
}
