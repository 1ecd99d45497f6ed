// Nullable values, defaults and read-only fields pass through reflection as in dotnet.
using System.Reflection;

void Try(Func<object> run)
{
    try { Console.WriteLine(run() ?? "null"); }
    catch (Exception e) { Console.WriteLine(e.GetType().Name + " " + e.InnerException?.GetType().Name); }
}

var holder = new Holder();
var maybe = typeof(Holder).GetField("Maybe");
Try(() => { maybe.SetValue(holder, 5L); return maybe.GetValue(holder); });
Try(() => { maybe.SetValue(holder, null); return maybe.GetValue(holder); });
Try(() => { _ = Holder.Fixed.ToString(); typeof(Holder).GetField("Fixed").SetValue(null, "other"); return Holder.Fixed; });
Try(() => typeof(Broken).GetField("Value").GetValue(null));
var bump = typeof(Holder).GetMethod("Bump");
for (object[] args2 = [null, 2]; args2[0] is not 6;) Try(() => bump.Invoke(null, args2) + " " + args2[0]);
foreach (var parameter in typeof(Holder).GetMethod("Defaults").GetParameters())
    Console.WriteLine($"{parameter} {parameter.HasDefaultValue} {parameter.DefaultValue?.GetType()} {parameter.DefaultValue}");
var result = typeof(Holder).GetMethod("Defaults").ReturnParameter;
Console.WriteLine($"{result.Attributes} {result.Position} {result.HasDefaultValue} {result.Name is null}");
try { typeof(List<>).MakeGenericType(typeof(Span<int>)); }
catch (ArgumentException e) { Console.WriteLine(e.Message); }
Array.Clear(typeof(Version).GetConstructors()[0].GetParameters());
Console.WriteLine(typeof(Version).GetConstructors()[0].GetParameters()[0].Name);
Try(() => typeof(Action<>).MakeGenericType(typeof(Span<int>)));
var body = typeof(Holder).GetMethod("Guarded").GetMethodBody();
Console.WriteLine($"{body.ExceptionHandlingClauses[0].CatchType} {body.LocalVariables[0].LocalType}");

class Holder
{
    public static readonly string Fixed = new('x', 2);
    public long? Maybe;
    public static int? Bump(ref int? value, int? step) => value = (value ?? 0) + step;
    public static void Defaults(int a, DayOfWeek b = DayOfWeek.Monday, DayOfWeek? c = DayOfWeek.Friday, decimal d = 1.5m, Guid e = default, string f = null, nint g = 3) { }
    public static int Guarded(string text) { try { return int.Parse(text); } catch (FormatException) { return 0; } }
}

static class Broken
{
    public static int Value = int.Parse("x");
}
