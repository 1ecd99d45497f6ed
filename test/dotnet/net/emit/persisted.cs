using System;
using System.IO;
using System.Reflection;
using System.Reflection.Emit;

var assembly = new PersistedAssemblyBuilder(new AssemblyName("Saved"), typeof(object).Assembly);
TypeBuilder type = assembly.DefineDynamicModule("Saved").DefineType("Greeter", TypeAttributes.Public);
ILGenerator il = type.DefineMethod("Greet", MethodAttributes.Public | MethodAttributes.Static).GetILGenerator();
il.EmitWriteLine("saved and loaded");
il.Emit(OpCodes.Ret);
type.CreateType();
var stream = new MemoryStream();
assembly.Save(stream);
Assembly.Load(stream.ToArray()).GetType("Greeter").GetMethod("Greet").Invoke(null, null);
