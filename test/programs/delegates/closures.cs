using System;
using static System.Console;

static class Program
{
    static Func<int> Counter(int start) => () => start++;

    static void Main()
    {
        Func<int> first = Counter(1), second = Counter(100);
        WriteLine($"{first()} {first()} {second()}");
        var actions = new Action[3];
        for (int i = 0; i < 3; i++) { int copy = i; actions[i] = () => WriteLine(copy + " " + i); }
        foreach (Action action in actions) action();
    }
}
