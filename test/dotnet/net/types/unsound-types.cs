// C# compiles these types, and .NET refuses each as soon as code mentions it.
using System;
using System.Runtime.InteropServices;

[StructLayout(LayoutKind.Explicit)] struct ExplicitGeneric<T> { [FieldOffset(0)] public int number; }
class NoLayout { public int number; }
[StructLayout(LayoutKind.Sequential)] class InSequence : NoLayout { }
class Holder<T> { }
class Expands<T> : Holder<Expands<T[]>> { }
class Repeats<T> : Holder<Repeats<T>> { }

static class Program
{
    static void Try(Func<object> mention)
    {
        try { Console.WriteLine(mention()); }
        catch (TypeLoadException) { Console.WriteLine("refused"); }
    }

    static void Main()
    {
        Try(() => default(ExplicitGeneric<int>).number);
        Try(() => new InSequence());
        Try(() => typeof(Expands<int>));
        Try(() => typeof(Repeats<int>));
    }
}
