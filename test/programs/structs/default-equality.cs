using System;
using static System.Console;

struct Plain { public int A; public long B; }
struct Mixed { public string Text; public double Number; }

static class Program
{
    static void Main()
    {
        WriteLine(new Plain { A = 1, B = 2 }.Equals(new Plain { A = 1, B = 2 }));
        WriteLine(new Plain { A = 1, B = 2 }.Equals(new Plain { A = 1, B = 3 }));
        var a = new Mixed { Text = "aa", Number = 1 };
        var b = new Mixed { Text = new string('a', 2), Number = 1 };
        WriteLine($"{a.Equals(b)} {a.GetHashCode() == b.GetHashCode()} {a.Equals(new Plain())} {a.Equals(null)} {a}");
    }
}
