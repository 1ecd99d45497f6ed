using System;
using static System.Console;

class Box<T>
{
    public byte Before = 1;
    public T Value;
    public byte After = 2;
    public override string ToString() => $"{typeof(T).Name} {Before} {Value} {After} [{default(T)}] {new T[1].GetType().Name}";
}

static class Program
{
    static void Show<T>(T value) => WriteLine(new Box<T> { Value = value });

    static void Main()
    {
        Show((byte)200); Show(-1L); Show(1.5f); Show("text"); Show(2.5m); Show((int?)3); Show(DayOfWeek.Monday);
    }
}
