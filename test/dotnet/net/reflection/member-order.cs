// Fields and interfaces are listed in dotnet's order.
using System.Reflection;

const BindingFlags All = BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance;
Console.WriteLine(string.Join(" ", typeof(Derived).GetFields(All).Select(field => field.Name)));
Console.WriteLine(string.Join(" ", typeof(Derived).GetMembers(All).Select(member => member.Name)));
foreach (var type in new[] { typeof(Derived), typeof(int[]), typeof(List<int>), typeof(IList<int>) })
    Console.WriteLine(string.Join(" ", type.GetInterfaces().Select(other => other.Name)));

interface IA;
interface IB : IA;
interface IC;

class Base : IC
{
    public int Inherited;
    public virtual void Overridden() { }
}

class Derived : Base, IB
{
    public const int Constant = 1;
    [ThreadStatic] public static int PerThread;
    public static int Shared;
    public byte Small;
    public object Reference;
    public void Plain() { }
    public override void Overridden() { }
    public static void Static() { }
    public virtual int Property { get; set; }
    public event Action Event;
}
