// An interface can take a default away, and two can conflict. See the augments to ECMA-335 II.12.2.
.assembly extern mscorlib {}
.assembly 'abstract-again' {}

.class interface abstract IName
{
  .method public newslot virtual instance string Name() { ldstr "default" ret }
}
.class interface abstract INone implements IName
{
  .method private final abstract virtual instance string None() { .override IName::Name }
}
.class interface abstract ILeft implements IName
{
  .method private final virtual instance string Left() { .override IName::Name ldstr "left" ret }
}
.class interface abstract IRight implements IName
{
  .method private final virtual instance string Right() { .override IName::Name ldstr "right" ret }
}
.class Lacks extends [mscorlib]System.Object implements INone
{
  .method public specialname rtspecialname instance void .ctor() { ret }
}
.class Supplies extends [mscorlib]System.Object implements INone, IName
{
  .method public specialname rtspecialname instance void .ctor() { ret }
  .method public newslot virtual instance string Name() { ldstr "supplied" ret }
}
.class Torn extends [mscorlib]System.Object implements ILeft, IRight
{
  .method public specialname rtspecialname instance void .ctor() { ret }
}

.method static void Try(class IName item)
{
  .try { ldarg.0 callvirt instance string IName::Name() call void [mscorlib]System.Console::WriteLine(object) leave done }
  catch [mscorlib]System.Exception
  {
    callvirt instance class [mscorlib]System.Type [mscorlib]System.Object::GetType()
    call void [mscorlib]System.Console::WriteLine(object)
    leave done
  }
done:
  ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  newobj instance void Supplies::.ctor() call void Try(class IName)
  newobj instance void Lacks::.ctor() call void Try(class IName)
  newobj instance void Torn::.ctor() call void Try(class IName)
  ret
}
