// A delegate type's Invoke need not be public.
using System;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;

AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
ModuleBuilder module = assembly.DefineDynamicModule("Built");
TypeBuilder type = module.DefineType("Hidden", TypeAttributes.Sealed, typeof(MulticastDelegate));
type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, [typeof(object), typeof(nint)])
    .SetImplementationFlags(MethodImplAttributes.Runtime);
type.DefineMethod("Invoke", MethodAttributes.Private | MethodAttributes.Virtual, typeof(int), [typeof(int)])
    .SetImplementationFlags(MethodImplAttributes.Runtime);
Console.WriteLine(typeof(Math).GetMethod("Abs", [typeof(int)]).CreateDelegate(type.CreateType()).DynamicInvoke(-7));
