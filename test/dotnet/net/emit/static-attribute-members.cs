// An attribute's named argument may be a static field or property.
using System;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;

AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
ModuleBuilder module = assembly.DefineDynamicModule("Built");
Type type = typeof(MarkAttribute);
assembly.SetCustomAttribute(new CustomAttributeBuilder(
    type.GetConstructors()[0], [], [type.GetProperty("Count")], [3], [type.GetField("Text")], ["set"]));
assembly.GetCustomAttributes().ToList();
Console.WriteLine($"{MarkAttribute.Count} {MarkAttribute.Text}");

public class MarkAttribute : Attribute
{
    public static string Text = "initial";
    public static int Count { get; set; }
}
