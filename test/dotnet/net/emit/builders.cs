// The builders that .NET has renamed, and the types that are made from unfinished ones.
using System;
using System.Collections.Generic;
using System.Reflection;
using System.Reflection.Emit;

AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built, Version=1.2"), AssemblyBuilderAccess.Run);
ModuleBuilder module = assembly.DefineDynamicModule("Built");
EnumBuilder colour = module.DefineEnum("Colour", TypeAttributes.Public, typeof(byte));
colour.DefineLiteral("Red", (byte)3);
Type colourType = colour.CreateType();

TypeBuilder box = module.DefineType("Box`1", TypeAttributes.Public);
Type t = box.DefineGenericParameters("T")[0];
box.SetCustomAttribute(new CustomAttributeBuilder(typeof(ObsoleteAttribute).GetConstructor([typeof(string)]), ["old"],
    [typeof(ObsoleteAttribute).GetProperty("DiagnosticId")], ["B1"]));
Type list = typeof(List<>).MakeGenericType(t);
FieldBuilder items = box.DefineField("items", list, FieldAttributes.Private);
ILGenerator il = box.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, [t.MakeArrayType()]).GetILGenerator();
il.Emit(OpCodes.Ldarg_0);
il.Emit(OpCodes.Ldarg_1);
il.Emit(OpCodes.Newobj, TypeBuilder.GetConstructor(list, typeof(List<>).GetConstructors()[2]));
il.Emit(OpCodes.Stfld, items);
il.Emit(OpCodes.Ret);

MethodBuilder getter = box.DefineMethod("get_Count", MethodAttributes.Public | MethodAttributes.SpecialName, typeof(int), []);
il = getter.GetILGenerator();
il.Emit(OpCodes.Ldarg_0);
il.Emit(OpCodes.Ldfld, TypeBuilder.GetField(box.MakeGenericType(t), items));
il.Emit(OpCodes.Callvirt, TypeBuilder.GetMethod(list, typeof(List<>).GetMethod("get_Count")));
il.Emit(OpCodes.Ret);
box.DefineProperty("Count", PropertyAttributes.None, typeof(int), null).SetGetMethod(getter);

Type[] shapes = [t.MakeByRefType(), t.MakePointerType(), t.MakeArrayType(1), t.MakeArrayType(2)];
box.DefineMethod("Shapes", MethodAttributes.Public, null, shapes).GetILGenerator().Emit(OpCodes.Ret);
MethodBuilder add = box.DefineMethod("add_Changed", MethodAttributes.Public, null, [typeof(Action)]);
add.GetILGenerator().Emit(OpCodes.Ret);
box.DefineEvent("Changed", EventAttributes.None, typeof(Action)).SetAddOnMethod(add);

Type closed = box.CreateType().MakeGenericType(colourType);
object made = Activator.CreateInstance(closed, Array.CreateInstance(colourType, 2));
Console.WriteLine($"{closed.GetProperty("Count").GetValue(made)} {Enum.ToObject(colourType, 3)}");
Console.WriteLine($"{closed.GetMethod("Shapes")} {closed.GetEvent("Changed")}");
ObsoleteAttribute attribute = closed.GetCustomAttribute<ObsoleteAttribute>();
Console.WriteLine($"{attribute.Message} {attribute.DiagnosticId}");
Console.WriteLine($"{closed.Assembly.GetName().Name} {closed.Assembly.IsDynamic} {closed.Assembly.GetModules().Length}");
Console.WriteLine($"{assembly.GetType("Colour") == colourType} {assembly.GetTypes().Length}");
