using System;
using static System.Console;

struct Pair { public int Number; public string Text; }
class Holder { public string Field, ByRef; public Pair Pair; }

static class Program
{
    static string shared;
    static string Fresh(char letter) => new string(letter, 2);
    static void Store<T>(ref T place, T value) { place = value; }

    static void Main()
    {
        var holder = new Holder();
        var texts = new string[2];
        var pairs = new Pair[2];
        GC.Collect();
        GC.Collect();
        holder.Field = Fresh('a');
        GC.Collect(0);
        Store(ref holder.ByRef, Fresh('b'));
        GC.Collect(0);
        holder.Pair = new Pair { Text = Fresh('c') };
        GC.Collect(0);
        texts[0] = Fresh('d');
        GC.Collect(0);
        Array.Copy(new[] { Fresh('e') }, 0, texts, 1, 1);
        GC.Collect(0);
        Store(ref pairs[1], new Pair { Text = Fresh('f') });
        shared = Fresh('g');
        GC.Collect(0);
        for (int i = 0; i < 200; i++) Fresh('z');
        WriteLine(holder.Field + holder.ByRef + holder.Pair.Text + texts[0] + texts[1] + pairs[1].Text + shared);
    }
}
