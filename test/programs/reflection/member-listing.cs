// Which members each combination of binding flags finds, and what they say of themselves.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;

interface IShape { int Area(); }
interface ISolid<out T> : IShape { T Base { get; } }

class Animal : IShape {
    public int Legs;
    protected internal static string Kingdom;
    private volatile int age;
    public const long Limit = -5;
    public virtual string Name { get; private set; }
    public int Hidden { get { return age; } }
    public static int Count { get; set; }
    private int Secret { get { return 1; } }
    public event EventHandler Fed { add { age++; } remove { } }
    public virtual int Area() { return 1; }
    public virtual T Echo<T>(T value) { return value; }
    internal void Walk() { }
    private void Sleep() { }
    public static void Breed() { }
    public class Cell { }
    private struct Gene { }
}

class Dog<T> : Animal, ISolid<T> where T : class, IComparable<T>, new() {
    static Dog() { }
    public Dog() { }
    private Dog(int n) { }
    public T Tag;
    public override string Name { get { return "dog"; } }
    public new int Hidden { get { return 2; } }
    public string this[int i, string key] { get { return key; } set { } }
    T ISolid<T>.Base { get { return Tag; } }
    public override int Area() { return 2; }
    public override U Echo<U>(U value) { return value; }
    [return: MarshalAs(UnmanagedType.I1)]
    public bool Defaults(ref int a, out T b, [Optional] object c, DayOfWeek d = DayOfWeek.Friday, string e = null,
        decimal f = 1.5m, long? g = 7, [MarshalAs(UnmanagedType.LPArray, SizeConst = 3)] params char[] rest) {
        b = Tag;
        return true;
    }
}

class Program {
    static void List(Type type, BindingFlags flags) {
        var members = type.GetMembers(flags).Where(m => m.DeclaringType != typeof(object));
        Console.WriteLine("{0} [{1}]: {2}", type.Name, flags, string.Join("; ", members.Select(m => m.DeclaringType.Name + ":" + m)));
    }

    static void Describe(Type t) {
        // Managed code of the class library decides this one: "T[]" in Mono 6.8, and null in 6.12.
        string fullName = t.HasElementType && t.ContainsGenericParameters ? "(open)" : t.FullName;
        Console.WriteLine("{0} | {1} | {2} | {3} | {4} | base {5} | in {6} | {7} | {8}", t, t.Name, fullName, t.Namespace,
            t.Attributes, t.BaseType, t.DeclaringType, Type.GetTypeCode(t),
            t.IsByRef ? "" : string.Join(",", t.GetInterfaces().Select(i => i.ToString()).OrderBy(s => s, StringComparer.Ordinal)));
    }

    static void Main() {
        Type dog = typeof(Dog<>);
        foreach (var access in new[] { BindingFlags.Public, BindingFlags.NonPublic })
            foreach (var kind in new[] { BindingFlags.Instance, BindingFlags.Static, BindingFlags.Static | BindingFlags.FlattenHierarchy,
                BindingFlags.Instance | BindingFlags.DeclaredOnly })
                List(dog, access | kind);
        List(typeof(Animal), BindingFlags.NonPublic | BindingFlags.Instance);
        List(typeof(int[,]), BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);
        Console.WriteLine(dog.GetMethod("AREA", BindingFlags.IgnoreCase | BindingFlags.Public | BindingFlags.Instance));
        // A list that has been asked for is kept, and must not answer another question.
        foreach (var name in new[] { "Echo", "echo", "ECHO", "Ech*", "Echo", "", "Écho" })
            foreach (var flags in new[] { BindingFlags.Instance | BindingFlags.IgnoreCase, BindingFlags.Instance, BindingFlags.Static })
                Console.Write(dog.GetMember(name, flags | BindingFlags.Public).Length);
        Console.WriteLine();

        Type parameter = dog.GetGenericArguments()[0];
        foreach (var t in new[] { dog, parameter, parameter.MakeArrayType(), parameter.MakeByRefType(), typeof(Animal.Cell),
            typeof(int).MakePointerType(), typeof(int).MakeByRefType(), typeof(int).MakeArrayType(1), typeof(string[]),
            typeof(List<int>.Enumerator), typeof(ISolid<>), typeof(DayOfWeek), typeof(void), typeof(decimal?),
            typeof(List<>).MakeGenericType(parameter) })
            Describe(t);
        Console.WriteLine("{0}: {1}", parameter.GenericParameterAttributes, string.Join(",", parameter.GetGenericParameterConstraints().AsEnumerable()));

        MethodInfo defaults = dog.GetMethod("Defaults");
        foreach (var p in defaults.GetParameters().Concat(new[] { defaults.ReturnParameter }))
            Console.WriteLine("{0} {1} {2} {3} {4} {5}", p.Position, p, p.Attributes, p.DefaultValue,
                p.DefaultValue == null ? null : p.DefaultValue.GetType(), string.Join(",", p.GetCustomAttributes(false)));

        MethodInfo echo = dog.GetMethod("Echo");
        Console.WriteLine("{0} {1} {2}", echo.GetBaseDefinition().DeclaringType, echo.MakeGenericMethod(typeof(int)), echo.CallingConvention);
        Console.WriteLine(echo.MakeGenericMethod(typeof(int)).GetGenericMethodDefinition() == echo);
        Console.WriteLine(echo.GetGenericArguments()[0].DeclaringMethod == echo);
        Console.WriteLine("{0} {1}", dog.GetField("Legs").ReflectedType, dog.GetField("Legs") == typeof(Animal).GetField("Legs"));
        Console.WriteLine(typeof(Animal).GetField("age", BindingFlags.NonPublic | BindingFlags.Instance).GetRequiredCustomModifiers()[0]);
        Console.WriteLine(typeof(Animal).GetField("Limit").GetRawConstantValue());
        Console.WriteLine("{0} {1}", dog.GetEvent("Fed").AddMethod, dog.GetProperty("Item").GetIndexParameters()[1]);
        var map = dog.GetInterfaceMap(dog.GetInterface("ISolid`1"));
        Console.WriteLine("{0} -> {1}", map.InterfaceMethods[0], map.TargetMethods[0]);
        var add = typeof(List<int>).GetMethod("Add");
        Console.WriteLine(MethodBase.GetMethodFromHandle(add.MethodHandle, typeof(List<string>).TypeHandle));
        foreach (var argument in new[] { typeof(int), typeof(string) }) {
            try { Console.WriteLine(dog.MakeGenericType(argument)); } catch (ArgumentException e) { Console.WriteLine(e.GetType()); }
        }
    }
}
