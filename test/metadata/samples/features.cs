// One of everything that a C# compiler puts in metadata. Running it prints what the program sees of itself.
using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

[assembly: System.Reflection.AssemblyVersion("1.2.3.4")]
[assembly: TypeForwardedTo(typeof(Uri))]

namespace Sample
{
    public enum Small : byte { One = 1, Big = 200 }
    public enum Wide : long { Far = -5000000000 }

    [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
    public class NoteAttribute : Attribute
    {
        public NoteAttribute(string text, Small small, Type type, params object[] rest) { Text = text; }
        public NoteAttribute(System.Security.SecurityRuleSet foreignByte, int after) { }
        public string Text;
        public Wide Wide;
        public int[] Numbers { get; set; }
    }

    public interface IShape<out T> { T Area(); }

    [StructLayout(LayoutKind.Explicit, Pack = 4, Size = 16)]
    public struct Union
    {
        [FieldOffset(0)] public int Whole;
        [FieldOffset(2)] public short High;
    }

    public struct Native
    {
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 12)] public string Name;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 3)] public ushort[] Parts;

        [DllImport("libc", EntryPoint = "write", SetLastError = true, CallingConvention = CallingConvention.Cdecl)]
        [return: MarshalAs(UnmanagedType.I4)]
        public static extern int Write(int fd, [In, MarshalAs(UnmanagedType.LPArray, ArraySubType = UnmanagedType.U1, SizeParamIndex = 2)] byte[] data, int count);
    }

    [Note("héllo", Small.Big, typeof(List<int>), 1.5f, 'c', null, Wide.Far, new[] { "a" }, Wide = Wide.Far, Numbers = new[] { 1, -2 })]
    public class Box<T> : IShape<double> where T : class, IComparable<T>, new()
    {
        public const string Greeting = "hi\n\"there\"";
        public const ulong Largest = ulong.MaxValue;
        public const float Tenth = 0.1f;
        public const double NotANumber = double.NaN;
        public const char Letter = 'é';
        public const object Nothing = null;
        public volatile int Counter;
        public T[,] Grid;

        public event EventHandler Changed;
        public T this[int row] { get { return Grid[row, 0]; } set { Changed(this, null); } }
        double IShape<double>.Area() { return 2.5; }
        public U Convert<U>(ref T from, out int used, long scale = -7) where U : struct { used = 1; return default(U); }

        public class Inner<V> { public KeyValuePair<T, V> Pair; }
    }

    public static class Program
    {
        static readonly int[] Primes = { 2, 3, 5, 7, 11 };

        [Note(System.Security.SecurityRuleSet.Level2, 7)]
        static int Count(__arglist) { return new ArgIterator(__arglist).GetRemainingCount(); }

        static unsafe int First(int[] values) { fixed (int* first = values) return *first; }

        static string Guarded(int choice)
        {
            string result = "none";
            try
            {
                // The filter has a block to itself: Mono's assembler gives all the handlers of one block the same kind.
                try
                {
                    switch (choice)
                    {
                        case 0: throw new InvalidOperationException("zero");
                        case 1: throw new FormatException("one");
                        case 2: result = "two"; break;
                        case 3: throw new OverflowException();
                        case 4: result = "four"; break;
                    }
                }
                catch (InvalidOperationException error) when (error.Message == "zero") { result = "filtered"; }
            }
            catch (FormatException) { result = "caught"; }
            catch (OverflowException) { result = "second"; }
            finally { Console.Write("finally "); }
            return result;
        }

        public static void Main()
        {
            for (int choice = 0; choice < 6; choice++) Console.WriteLine(Guarded(choice));
            Console.WriteLine(Count(__arglist(1, "two", 3.0)) + First(Primes) + Primes[4]);
            Console.WriteLine(string.Join(",", new object[] { 0.1f, 1e300, 1 / -0.0, float.NaN, long.MinValue }));
            Console.WriteLine(Array.IndexOf(new[] { "\u0001\u2028", "tab\t\\é" }, "tab\t\\é") + "\u0001\ud800".Length);
            Console.WriteLine(((NoteAttribute)typeof(Box<>).GetCustomAttributes(typeof(NoteAttribute), false)[0]).Text);
            foreach (var field in typeof(Box<>).GetFields())
                if (field.IsLiteral) Console.WriteLine(field.Name + "=" + field.GetRawConstantValue());
            Console.WriteLine(Marshal.SizeOf(typeof(Union)) + " " + Marshal.SizeOf(typeof(Native)));
        }
    }
}
