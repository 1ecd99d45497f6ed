// A property has the type that it was declared with, and lists its getter, its setter and then its other methods.
using System;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;

AssemblyBuilder assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Built"), AssemblyBuilderAccess.Run);
ModuleBuilder module = assembly.DefineDynamicModule("Built");
TypeBuilder type = module.DefineType("Box", TypeAttributes.Public);
Type item = type.DefineGenericParameters("T")[0];
type.DefineProperty("Bare", PropertyAttributes.HasDefault, item.MakeArrayType(), null);
PropertyBuilder full = type.DefineProperty("Full", PropertyAttributes.SpecialName, typeof(object), null);
full.AddOtherMethod(Define("Reset", typeof(void)));
full.SetSetMethod(Define("Set", typeof(void), typeof(string)));
full.SetGetMethod(Define("Get", typeof(string)));
Console.WriteLine(full.Module == module);
foreach (PropertyInfo property in type.CreateType().MakeGenericType(typeof(int)).GetTypeInfo().DeclaredProperties)
    Console.WriteLine($"{property} {property.Attributes} {string.Join(",", property.GetAccessors().Select(m => m.Name))}");

MethodBuilder Define(string name, Type result, params Type[] parameters)
{
    MethodBuilder method = type.DefineMethod(name, MethodAttributes.Public, result, parameters);
    method.GetILGenerator().ThrowException(typeof(Exception));
    return method;
}
