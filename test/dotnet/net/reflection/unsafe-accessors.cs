// [UnsafeAccessor] reaches private members of plain and generic types, and of types that it names by a string.
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.UnsafeAccessorKind;

void Try(Func<object> run)
{
    try { Console.WriteLine(run()); }
    catch (Exception e) { Console.WriteLine(e.GetType().Name + ": " + e.Message); }
}

var box = Of<string>.Make("a");
Try(() => Of<string>.Held(box) += "b");
Try(() => Of<string>.Pair(box, 1.5));
Try(() => Of<int>.Pick(Of<int>.Make(1), 2));
Try(() => ++Of<int>.Count(null) + " " + Of<string>.Count(null));
Try(() => { var point = new Point(); Plain.X(ref point) = 4; return Plain.Twice(ref point); });
Try(() => Plain.Greet(Plain.NewHidden(), Plain.NewHidden()));
Try(() => Plain.Greet(Plain.NewHidden(), "no Hidden"));
Try(() => Of<long>.HeldByName(Of<long>.Make(7)));
Try(() => Plain.Absent(box));
Try(() => Plain.WrongType(box));
Try(() => Plain.ByValue(new Point()));

class Box<T>
{
    static int count;
    T held;
    Box(T value) => held = value;
    string Pair<U>(U other) => $"{held} {other}";
    string Pick(T value) => "generic";
    string Pick(int value) => "int";
}

struct Point
{
    int x;
    int Twice() => 2 * x;
}

class Outer
{
    class Hidden
    {
        string Greet(Hidden other) => "hello " + other;
    }
}

static class Of<T>
{
    [UnsafeAccessor(Constructor)] public static extern Box<T> Make(T value);
    [UnsafeAccessor(Field, Name = "held")] public static extern ref T Held(Box<T> box);
    [UnsafeAccessor(Field, Name = "held")] public static extern ref T HeldByName([UnsafeAccessorType("Box`1[[!0]]")] object box);
    [UnsafeAccessor(StaticField, Name = "count")] public static extern ref int Count(Box<T> box);
    [UnsafeAccessor(Method)] public static extern string Pair<U>(Box<T> box, U other);
    [UnsafeAccessor(Method)] public static extern string Pick(Box<T> box, T value);
}

static class Plain
{
    [UnsafeAccessor(Field, Name = "x")] public static extern ref int X(ref Point point);
    [UnsafeAccessor(Method)] public static extern int Twice(ref Point point);
    [UnsafeAccessor(Method, Name = "Twice")] public static extern int ByValue(Point point);
    [UnsafeAccessor(Constructor)] [return: UnsafeAccessorType("Outer+Hidden")] public static extern object NewHidden();
    [UnsafeAccessor(Method)]
    public static extern string Greet([UnsafeAccessorType("Outer+Hidden")] object self, [UnsafeAccessorType("Outer+Hidden")] object other);
    [UnsafeAccessor(Method)] public static extern int Absent(object self);
    [UnsafeAccessor(Field, Name = "_stringLength")] public static extern ref long WrongType(object self);
}
