// CreateType refuses bad enums, fields and overrides, and accepts a covariant return.
using System;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;

AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
ModuleBuilder module = assembly.DefineDynamicModule("Built");
foreach (Type underlying in new[] { typeof(string), typeof(Guid), typeof(int[]), typeof(nint) })
    Try($"enum of {underlying.Name}", module.DefineEnum($"E{underlying.Name.Length}{underlying.Name[0]}", TypeAttributes.Public, underlying).CreateType);
TypeBuilder holder = module.DefineType("Holder");
holder.DefineField("Field", typeof(int), FieldAttributes.FieldAccessMask);
Try("field", holder.CreateType);

MethodInfo clone = typeof(ICloneable).GetMethod("Clone");
Override("sound", [typeof(ICloneable)], clone, typeof(object));
Override("not inherited", [], clone, typeof(object));
Override("other signature", [typeof(ICloneable)], clone, typeof(string));
Override("twice", [typeof(ICloneable)], clone, typeof(object), 2);
Override("not virtual", [], typeof(object).GetMethod("GetType"), typeof(Type));
Override("covariant", [], typeof(Base).GetMethod("Make"), typeof(string));
Override("not covariant", [], typeof(Base).GetMethod("Make"), typeof(int));

void Override(string name, Type[] interfaces, MethodInfo declaration, Type result, int count = 1)
{
    TypeBuilder type = module.DefineType(name, TypeAttributes.Public, typeof(Base), interfaces);
    for (int i = 0; i < count; i++)
    {
        const MethodAttributes flags = MethodAttributes.Public | MethodAttributes.Virtual | MethodAttributes.NewSlot;
        MethodBuilder body = type.DefineMethod($"Body{i}", flags, result, null);
        body.GetILGenerator().ThrowException(typeof(Exception));
        type.DefineMethodOverride(body, declaration);
    }
    Try(name, type.CreateType);
}

static void Try(string name, Func<Type> create)
{
    try { Console.WriteLine($"{name}: {create().IsPublic}"); }
    catch (TypeLoadException) { Console.WriteLine($"{name}: refused"); }
}

public class Base
{
    public virtual object Make() => null;
}
