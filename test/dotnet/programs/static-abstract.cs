Console.WriteLine(Sum<Money>([new(1), new(2), new(39)]));
Console.WriteLine(Sum<Text>([new("a"), new("b")]));
Console.WriteLine($"{Describe<Money>()} {Describe<Text>()} {Made<Factory, string>()} {Made<Derived, int>()}");
Func<Money> zero = ZeroOf<Money>();
Console.WriteLine($"{zero()} {Wrap<Factory>(5)}");

static T Sum<T>(T[] items) where T : IMonoid<T> => items.Aggregate(T.Zero(), (a, b) => a + b);
static string Describe<T>() where T : IMonoid<T> => T.Name;
static Func<T> ZeroOf<T>() where T : IMonoid<T> => T.Zero;
static R Made<T, R>() where T : IMake<R> => T.Make();
static string Wrap<T>(int value) where T : IWrap => T.Wrap(value);

interface IMonoid<T> where T : IMonoid<T>
{
    static abstract T Zero();
    static abstract T operator +(T a, T b);
    static virtual string Name => $"monoid {typeof(T).Name}";
}
record struct Money(int Cents) : IMonoid<Money>
{
    public static Money Zero() => new(0);
    public static Money operator +(Money a, Money b) => new(a.Cents + b.Cents);
}
record Text(string Value) : IMonoid<Text>
{
    static Text IMonoid<Text>.Zero() => new("");
    public static Text operator +(Text a, Text b) => new(a.Value + b.Value);
    public static string Name => "text";
}
interface IMake<T> { static abstract T Make(); }
interface IWrap { static abstract string Wrap<T>(T value); }
class Factory : IMake<string>, IMake<int>, IWrap
{
    static string IMake<string>.Make() => "made";
    public static int Make() => 4;
    public static string Wrap<T>(T value) => $"{typeof(T).Name}({value})";
}
class Derived : Factory;
