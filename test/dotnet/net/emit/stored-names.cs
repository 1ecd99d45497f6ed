// The names and flags of what is built are those that metadata would hold.
using System;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;

AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
ModuleBuilder module = assembly.DefineDynamicModule("Built");
TypeBuilder type = module.DefineType("Holder", TypeAttributes.Public);
Console.WriteLine(type.AssemblyQualifiedName);
Console.WriteLine(type.DefineField("cut\0off", typeof(int), FieldAttributes.Public).Module == module);
type.DefineEvent("half\ud800", EventAttributes.RTSpecialName, typeof(Action));
TypeInfo created = type.CreateTypeInfo();
EventInfo half = created.DeclaredEvents.Single();
Console.WriteLine($"{created.GetFields()[0].Name.Length} {(int)half.Name[^1]} {half.Attributes}");
Console.WriteLine(module.GetArrayMethod(typeof(int[]), "Get", CallingConventions.HasThis, typeof(int), null).Name);

Type inner = module.DefineEnum("Inner", TypeAttributes.Public, typeof(short)).CreateType();
Type outer = module.DefineEnum("Outer", TypeAttributes.Public, inner).CreateType();
Console.WriteLine($"{Enum.GetUnderlyingType(outer)} {outer.GetField("value__").Attributes}");
