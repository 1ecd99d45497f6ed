// Mono.Cecil as the other reader.
//   list FILE [symbols]      prints what listing.js prints
//   pdb FILE OUT [embedded]  copies an assembly that has an .mdb, with a portable PDB in its place
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.CompilerServices.SymbolWriter;

static class Program
{
    static readonly StreamWriter Out = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16);
    static readonly Dictionary<object, string> Names = new Dictionary<object, string>();

    static void Main(string[] args)
    {
        var hasMdb = args.Length > 2 && File.Exists(args[1] + ".mdb");
        var module = ModuleDefinition.ReadModule(args[1], new ReaderParameters { ReadSymbols = args.Length > 2 && !hasMdb });
        if (hasMdb) AddSymbols(module, MonoSymbolFile.ReadSymbolFile(args[1] + ".mdb"));
        if (args[0] == "list") List(module);
        else
        {
            var writing = new WriterParameters { SymbolWriterProvider = new PortablePdbWriterProvider() };
            if (args.Length > 3) writing.SymbolWriterProvider = new EmbeddedPortablePdbWriterProvider();
            module.Write(args[2], writing);
        }
        Out.Flush();
    }

    // This Cecil has no reader for .mdb files, so Mono's own stands in.
    static void AddSymbols(ModuleDefinition module, MonoSymbolFile mdb)
    {
        var documents = mdb.Sources.Select(source => new Document(source.FileName)).ToArray();
        foreach (var entry in mdb.Methods)
        {
            var method = (MethodDefinition)module.LookupToken(entry.Token);
            var code = method.Body.Instructions;
            foreach (var line in entry.GetLineNumberTable().LineNumbers)
            {
                var row = line.IsHidden ? 0xfeefee : line.Row;
                var point = new SequencePoint(code.First(it => it.Offset == line.Offset), documents[line.File - 1])
                    { StartLine = row, EndLine = row, StartColumn = line.Column, EndColumn = line.Column + 1 };
                method.DebugInformation.SequencePoints.Add(point);
            }
            var scope = method.DebugInformation.Scope = new ScopeDebugInformation(code[0], null);
            foreach (var local in entry.GetLocals() ?? new LocalVariableEntry[0])
                scope.Variables.Add(new VariableDebugInformation(method.Body.Variables[local.Index], local.Name));
        }
    }

    static string Join<T>(IEnumerable<T> items, Func<T, string> text) => string.Join(",", items.Select(text));

    static string Name(TypeReference type)
    {
        if (type == null) return "";
        if (type is GenericParameter param) return (param.Type == GenericParameterType.Type ? "!" : "!!") + param.Position;
        if (type is GenericInstanceType generic) return $"{Name(generic.ElementType)}<{Join(generic.GenericArguments, Name)}>";
        if (type is ArrayType array) return $"{Name(array.ElementType)}[{string.Join(",", array.Dimensions)}]";
        if (type is ByReferenceType byref) return Name(byref.ElementType) + "&";
        if (type is PointerType pointer) return Name(pointer.ElementType) + "*";
        if (type is PinnedType pinned) return Name(pinned.ElementType) + " pinned";
        if (type is SentinelType sentinel) return "...," + Name(sentinel.ElementType);
        if (type is RequiredModifierType required) return $"{Name(required.ElementType)} modreq({Name(required.ModifierType)})";
        if (type is OptionalModifierType optional) return $"{Name(optional.ElementType)} modopt({Name(optional.ModifierType)})";
        if (type is FunctionPointerType function) return "method " + Signature(function, "*");
        return type.FullName;
    }

    static string Signature(IMethodSignature method, string name) =>
        $"{Name(method.ReturnType)} {name}({Join(method.Parameters, p => Name(p.ParameterType))})";

    static string Qualified(MemberReference member) => Name(member.DeclaringType) + "::" + member.Name;

    static string Member(object member)
    {
        string text;
        if (Names.TryGetValue(member, out text)) return text;
        if (member is TypeReference) text = Name((TypeReference)member);
        else if (member is FieldReference) text = Name(((FieldReference)member).FieldType) + " " + Qualified((FieldReference)member);
        else
        {
            var name = member is CallSite ? "" : Qualified((MethodReference)member);
            if (member is GenericInstanceMethod) name += $"<{Join(((GenericInstanceMethod)member).GenericArguments, Name)}>";
            var method = (IMethodSignature)member;
            text = (method.HasThis ? "instance " : "") + Signature(method, name);
        }
        return Names[member] = text;
    }

    static string Value(object value)
    {
        if (value == null) return "null";
        if (value is bool flag) return flag ? "true" : "false";
        if (value is char unit) return ((int)unit).ToString();
        if (value is float single) return Value((double)single);
        if (value is double real) return double.IsNaN(real) ? "NaN" : "f" + BitConverter.DoubleToInt64Bits(real).ToString("x");
        if (value is string text)
            return '"' + string.Concat(text.Select(c => c < ' ' || c > '~' || c == '"' || c == '\\' ? $"\\{(int)c:x};" : c.ToString())) + '"';
        if (value is CustomAttributeArgument argument) return Value(argument.Value);
        if (value is CustomAttributeArgument[] array) return $"[{Join(array, a => Value(a))}]";
        if (value is TypeReference type) return type.GetElementType().FullName;
        return value.ToString();
    }

    static string Constant(IConstantProvider owner) => owner.HasConstant ? " = " + Value(owner.Constant) : "";

    static void Attributes(ICustomAttributeProvider owner)
    {
        if (!owner.HasCustomAttributes) return;
        foreach (var attribute in owner.CustomAttributes)
        {
            var named = attribute.Fields.Concat(attribute.Properties).Select(n => n.Name + "=" + Value(n.Argument));
            var arguments = attribute.ConstructorArguments.Select(a => Value(a)).Concat(named);
            Out.WriteLine($"attribute {Member(attribute.Constructor)} {string.Join(",", arguments)}");
        }
    }

    static void Declare(ICustomAttributeProvider entity, Enum flags, string text)
    {
        Out.WriteLine($"{entity.MetadataToken.ToUInt32():x} {Convert.ToUInt32(flags)} {text}");
        Attributes(entity);
    }

    static void Generics(IGenericParameterProvider owner)
    {
        foreach (var param in owner.GenericParameters)
            Declare(param, param.Attributes, $"{param.Name} {Join(param.Constraints, c => Name(c.ConstraintType))}");
    }

    static void List(ModuleDefinition module)
    {
        Out.WriteLine("assembly " + module.Assembly.FullName);
        Attributes(module.Assembly);
        foreach (var reference in module.AssemblyReferences) Out.WriteLine("reference " + reference.FullName);
        foreach (var type in module.ExportedTypes) Out.WriteLine($"export {type.FullName} {type.Scope.Name}");
        foreach (var resource in module.Resources)
            Out.WriteLine($"resource {resource.Name} {(resource as EmbeddedResource)?.GetResourceData().Length ?? -1}");
        foreach (var type in module.GetTypes().OrderBy(t => t.MetadataToken.RID))
        {
            Declare(type, type.Attributes, $"{type.FullName} : {Name(type.BaseType)} : {Join(type.Interfaces, i => Name(i.InterfaceType))}");
            Generics(type);
            foreach (var field in type.Fields) Declare(field, field.Attributes, Member(field) + Constant(field));
            foreach (var it in type.Properties)
                Declare(it, it.Attributes, $"{Name(it.PropertyType)} {Qualified(it)}({Join(it.Parameters, p => Name(p.ParameterType))})");
            foreach (var it in type.Events) Declare(it, it.Attributes, $"{Name(it.EventType)} {Qualified(it)}");
            foreach (var method in type.Methods) List(method);
        }
    }

    static void List(MethodDefinition method)
    {
        Declare(method, method.Attributes, $"{(int)method.ImplAttributes} {Member(method)}");
        Generics(method);
        foreach (var param in method.Parameters)
            if (param.MetadataToken.RID != 0) Declare(param, param.Attributes, param.Name + Constant(param));
        if (method.RVA == 0) return;
        var body = method.Body;
        Out.WriteLine($"body {body.MaxStackSize} {Value(body.InitLocals)} {Join(body.Variables, v => Name(v.VariableType))}");
        foreach (var it in body.Instructions)
            Out.WriteLine(it.Offset + " " + it.OpCode.Name.Replace("elem.any", "elem") + " " + Operand(it.Operand));
        foreach (var clause in body.ExceptionHandlers)
        {
            Func<Instruction, Instruction, string> range = (start, end) => $"{start.Offset},{(end?.Offset ?? body.CodeSize) - start.Offset}";
            var ranges = $"{range(clause.TryStart, clause.TryEnd)},{range(clause.HandlerStart, clause.HandlerEnd)}";
            Out.WriteLine($"{clause.HandlerType.ToString().ToLower()} {ranges},{clause.FilterStart?.Offset ?? 0} {Name(clause.CatchType)}");
        }
        foreach (var point in method.DebugInformation.SequencePoints)
            Out.WriteLine($"point {point.Offset} " + (point.IsHidden ? "hidden" : $"{point.Document.Url}:{point.StartLine}:{point.StartColumn}"));
        var locals = method.DebugInformation.GetScopes().SelectMany(s => s.Variables).Select(v => $"local {v.Index} {v.Name}");
        foreach (var local in locals.OrderBy(line => line, StringComparer.Ordinal)) Out.WriteLine(local);
    }

    static string Operand(object operand)
    {
        if (operand == null) return "";
        if (operand is Instruction target) return target.Offset.ToString();
        if (operand is Instruction[] targets) return Join(targets, Operand);
        if (operand is VariableDefinition local) return local.Index.ToString();
        if (operand is ParameterDefinition param) return param.Sequence.ToString();
        return operand is IMetadataTokenProvider ? Member(operand) : Value(operand);
    }
}
