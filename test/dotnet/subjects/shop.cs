// What a host calls: the types and signatures of current C#.
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Shop;

public record Item(string Name, decimal Price, int? Stock = null);

public readonly record struct Size(int Width, int Height);

public interface IGreeter { string Greet() => "hello"; }

public class Greeter : IGreeter;

public static class Calls
{
    public static int Count, Disposals;

    [DllImport("host")] static extern int ask(string question);
    [MethodImpl(MethodImplOptions.InternalCall)] static extern long Scale(long value);

    public static decimal Total(IEnumerable<Item> items) => items.Sum(item => item.Price * (item.Stock ?? 1));
    public static T Twice<T>(T value) where T : INumber<T> => value + value;
    public static (int Area, Size Turned) Measure(Size size) => (size.Width * size.Height, new(size.Height, size.Width));
    public static string Defaults<T>(T value = default!, Size size = default, in Size other = default) => $"{value} {size.Width} {other.Width}";
    public static decimal Taxed(decimal rate = 0.2m) => rate;
    public static string Join(params ReadOnlySpan<string> words) => "span";
    public static string Join(params string[] words) => string.Join("+", words);
    public static int Apply(Func<int, int> function) => function(20);
    public static long Scaled() => Scale(7);
    public static string Configuration() => $"{AppContext.BaseDirectory} {AppContext.GetData("APP_CONFIG_FILE")}";

    public static async ValueTask<int> Later(int value, CancellationToken token = default)
    {
        if (value != 0) await Task.Delay(1, token);
        return value >= 0 ? value + 1 : throw new ArgumentOutOfRangeException(nameof(value));
    }

    public static async IAsyncEnumerable<int> Upto(int count)
    {
        try { for (int i = 0; i < count; i++) yield return await Later(i); }
        finally { Disposals++; }
    }

    public static string Ask()
    {
        try { return $"{ask("six times seven")}"; }
        catch (Exception error) { return error.Message; }
    }

    static int Main() => AppContext.TryGetSwitch("Shop.IsOpen", out bool isOpen) && isOpen ? 5 : 0;
}
