// Each method uses a type that breaks a rule of ECMA-335 II.10, or a member that it may not see.
.assembly extern mscorlib {}
.assembly 'broken-types' {}

.class interface public abstract IPair {
  .method public virtual newslot abstract instance void First() {}
  .method public virtual newslot abstract instance void Second() {}
}
.class public Half extends [mscorlib]System.Object implements IPair {
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public virtual instance void First() { ret }
}
.class public abstract Shape extends [mscorlib]System.Object {
  .field private static int32 secret
  .method private static void Hidden() { ret }
  .method public virtual newslot abstract instance void Draw() {}
}
.class public Blank extends Shape {
  .method public specialname rtspecialname instance void .ctor() { ret }
}
.class public explicit Overlapped extends [mscorlib]System.Object {
  .field [1] public object reference
  .field [0] public int32 number
  .method public specialname rtspecialname instance void .ctor() { ret }
}
.class public sealed Endless extends [mscorlib]System.ValueType {
  .field public valuetype Endless inner
}
.class public Holder`1<T> extends [mscorlib]System.Object {
  .method public specialname rtspecialname instance void .ctor() { ret }
}
.class public sealed Locked extends [mscorlib]System.ValueType {
  .field public int32 number
  .method public instance void Touch() synchronized { ret }
}

.class public Cases extends [mscorlib]System.Object {
  .method public static void MissingInterfaceMethod() { newobj instance void Half::.ctor() pop ret }
  .method public static void MissingAbstractMethod() { newobj instance void Blank::.ctor() pop ret }
  .method public static void OverlappedReference() { newobj instance void Overlapped::.ctor() pop ret }
  .method public static void StructInItself() { ldc.i4.1 newarr Endless pop ret }
  .method public static void VoidArgument() { newobj instance void class Holder`1<void>::.ctor() pop ret }
  .method public static void SynchronizedValue() { .locals init (valuetype Locked l) ldloca l call instance void Locked::Touch() ret }
  .method public static void PrivateMethod() { call void Shape::Hidden() ret }
  .method public static void PrivateField() { ldsfld int32 Shape::secret pop ret }
}

.method static void Try(native int target, string name) {
  ldarg.1
  call void [mscorlib]System.Console::Write(string)
  .try {
    ldarg.0
    calli void()
    leave done
  } catch [mscorlib]System.Exception {
    callvirt instance class [mscorlib]System.Type [mscorlib]System.Object::GetType()
    call void [mscorlib]System.Console::WriteLine(object)
    leave done
  }
done:
  ret
}

.method static void Main() {
  .entrypoint
  ldftn void Cases::MissingInterfaceMethod() ldstr "interface method: " call void Try(native int, string)
  ldftn void Cases::MissingAbstractMethod() ldstr "abstract method: " call void Try(native int, string)
  ldftn void Cases::OverlappedReference() ldstr "overlap: " call void Try(native int, string)
  ldftn void Cases::StructInItself() ldstr "struct in itself: " call void Try(native int, string)
  ldftn void Cases::VoidArgument() ldstr "void argument: " call void Try(native int, string)
  ldftn void Cases::SynchronizedValue() ldstr "synchronized value: " call void Try(native int, string)
  ldftn void Cases::PrivateMethod() ldstr "private method: " call void Try(native int, string)
  ldftn void Cases::PrivateField() ldstr "private field: " call void Try(native int, string)
  ret
}
