using System.Runtime.InteropServices;

Console.WriteLine(new Anything() is IDisposable);

class Anything : IDynamicInterfaceCastable
{
    public bool IsInterfaceImplemented(RuntimeTypeHandle type, bool throws) => true;
    public RuntimeTypeHandle GetInterfaceImplementation(RuntimeTypeHandle type) => default;
}
