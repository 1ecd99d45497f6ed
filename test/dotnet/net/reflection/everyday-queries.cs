using System.Diagnostics;
using System.Globalization;
using System.Reflection;

var assembly = Assembly.GetExecutingAssembly();
Console.WriteLine(Attribute.GetCustomAttributes(assembly, false).Length > 1);
Console.WriteLine(Attribute.GetCustomAttributes(typeof(Holder), false).Length);
Console.WriteLine(Activator.CreateInstance(null!, "Holder")!.Unwrap());
Console.WriteLine(Type.GetType("system.collections.generic.list`1, System.Collections", false, true));

var size = typeof(Holder).GetProperty("Size")!;
Console.WriteLine(string.Join(" ", size.GetAccessors().Select(method => method.Name)));
Console.WriteLine(typeof(Holder).GetProperty("Address")!.GetValue(new Holder())!.GetType());
Failure(() => size.GetValue("not a holder"));
Failure(() => typeof(Holder).GetProperty("Item")!.GetValue(new Holder()));
Failure(() => new DayOfWeek[1].SetValue(1, 0));
Console.WriteLine(Holder.Frame<int>());

var japanese = new JapaneseCalendar();
Console.WriteLine(japanese.GetYear(japanese.MinSupportedDateTime));

var folder = Directory.CreateTempSubdirectory();
var special = new EnumerationOptions { ReturnSpecialDirectories = true };
Console.WriteLine(string.Join(" ", Directory.GetDirectories(folder.FullName, "*", special).Select(Path.GetFileName).Order()));
folder.Delete();

static void Failure(Action action)
{
    try { action(); Console.WriteLine("none"); }
    catch (Exception e) { Console.WriteLine(e.GetType()); }
}

unsafe class Holder
{
    public int Size { get; set; }
    public char* Address => null;
    public int this[int i] => i;
    public static string Frame<T>() => new StackTrace().ToString().Split('\n')[0];
}
