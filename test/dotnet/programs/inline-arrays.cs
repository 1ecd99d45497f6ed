using System.Runtime.CompilerServices;

var holder = new Holder();
var many = new Four<(string, double)>[3];
for (int i = 0; i < 4; i++)
{
    holder.Names[i] = new string('n', i + 1);
    many[2][i] = (i.ToString(), i / 2.0);
}
// Every element has to be found and updated by the collector.
GC.Collect();
for (int i = 0; i < 20000; i++) _ = new string('x', 100);
GC.Collect();
foreach (var name in holder.Names) Console.WriteLine(name);
Console.WriteLine($"{many[2][3]} {holder.After} {Unsafe.SizeOf<Four<short>>()} {Unsafe.SizeOf<Four<long>>()}");
double total = 0;
for (int round = 0; round < 3000; round++)
{
    Four<double> values = default;
    for (int i = 0; i < 4; i++) values[i] = i + round;
    var copy = Reversed(values);
    total += copy[0] - copy[^1] + copy[1..3].Length;
}
Console.WriteLine(total);

static Four<double> Reversed(Four<double> values)
{
    ((Span<double>)values).Reverse();
    return values;
}

[InlineArray(4)] struct Four<T> { T first; }
class Holder { public Four<string> Names; public int After = 7; }
