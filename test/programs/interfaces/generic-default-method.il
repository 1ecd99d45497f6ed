.assembly extern mscorlib {}
.assembly 'generic-default-method' {}

.class interface abstract IKind`1<T>
{
  .method public newslot virtual instance object Kind()
  {
    ldtoken !T call class [mscorlib]System.Type [mscorlib]System.Type::GetTypeFromHandle(valuetype [mscorlib]System.RuntimeTypeHandle) ret
  }
}
.class Both extends [mscorlib]System.Object implements class IKind`1<int32>, class IKind`1<int64> { .method public specialname rtspecialname instance void .ctor() { ret } }

.method static void Main()
{
  .entrypoint
  .maxstack 8
  newobj instance void Both::.ctor() dup
  callvirt instance object class IKind`1<int32>::Kind() call void [mscorlib]System.Console::WriteLine(object)
  callvirt instance object class IKind`1<int64>::Kind() call void [mscorlib]System.Console::WriteLine(object)
  ret
}
