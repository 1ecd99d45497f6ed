// From its second call on, reflection reaches a method through a DynamicMethod.
using System;

class Program
{
    public Program(int seed) => Console.WriteLine($"made {seed}");

    public static string Join(string text, int count, ref long total) => text + (total += count);

    static void Main()
    {
        for (int i = 0; i < 4; i++)
        {
            object[] arguments = ["n", i, 10L];
            Console.WriteLine($"{typeof(Program).GetMethod("Join").Invoke(null, arguments)} {arguments[2]}");
            typeof(Program).GetConstructor([typeof(int)]).Invoke([i]);
        }
    }
}
