// CustomAttributeData gives arrays as lists, and generic attributes are found by their definition.
using System.Reflection;

foreach (var data in typeof(Marked).GetCustomAttributesData())
{
    Console.WriteLine(data);
    foreach (var argument in data.ConstructorArguments.Concat(data.NamedArguments.Select(named => named.TypedValue)))
        Console.WriteLine($"  {argument.ArgumentType} {argument.Value?.GetType().Name}");
}
Console.WriteLine(typeof(Marked).GetCustomAttributes(typeof(OfAttribute<>), false).Length);
Console.WriteLine(typeof(Marked).GetCustomAttribute<OfAttribute<int>>().Value);
Console.WriteLine(typeof(Marked).GetCustomAttributes<AnyAttribute>().Count());

[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
class AnyAttribute(object value) : Attribute
{
    public int[] Field;
    public object Property { get; set; } = value;
}

class OfAttribute<T>(T value) : Attribute
{
    public T Value => value;
}

[Any(null), Any(DayOfWeek.Friday, Property = typeof(int), Field = [1, 2]), Any(new object[] { "a", 1L }, Field = null), Of<int>(3)]
class Marked;
