using System;
using static System.Console;

struct Inner { public byte Tag; public double Weight; public string Name; }
struct Outer { public short Id; public Inner First, Second; }
class Holder { public Outer Value; }

static class Program
{
    static Outer Make() => new Outer { Id = -4, Second = new Inner { Tag = 200, Weight = 1.5, Name = "n" } };

    static void Main()
    {
        var holder = new Holder { Value = Make() };
        holder.Value.First = holder.Value.Second;
        holder.Value.First.Tag++;
        WriteLine($"{holder.Value.Id} {holder.Value.First.Tag} {holder.Value.Second.Tag} {holder.Value.First.Name} {Make().Second.Weight}");
        holder.Value = default(Outer);
        WriteLine(holder.Value.Second.Name == null);
    }
}
