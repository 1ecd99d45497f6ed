using System;
using System.Text;
using static System.Console;

static class Program
{
    static void Main()
    {
        var builder = new StringBuilder(2);
        for (int i = 0; i < 30; i++) builder.Append(i).Append(',');
        builder.Insert(0, "[").Replace("1", "one").Remove(10, 5).AppendFormat("{0,5}]", 2.5);
        builder[1] = '#';
        WriteLine(builder + " " + builder.Length);
    }
}
