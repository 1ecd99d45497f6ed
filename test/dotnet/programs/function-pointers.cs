using System.Runtime.InteropServices;

unsafe
{
    delegate*<int, int, int>[] operations = [&Operations.Add, &Math.Max];
    foreach (var operation in operations) Console.WriteLine(operation(3, 4));
    delegate*<string, string> same = &Operations.Same<string>;
    delegate*<ref long, void> bump = &Operations.Bump;
    long value = 1L << 40;
    bump(ref value);
    delegate* unmanaged<double, double> half = &Operations.Half;
    Console.WriteLine($"{same("id")} {value} {Operations.Apply(&Operations.Same<decimal>, 1.5m)} {half(5)}");
}

static unsafe class Operations
{
    public static int Add(int a, int b) => a + b;
    public static T Same<T>(T value) => value;
    public static void Bump(ref long value) => value++;
    public static T Apply<T>(delegate*<T, T> function, T value) => function(value);
    [UnmanagedCallersOnly] public static double Half(double value) => value / 2;
}
