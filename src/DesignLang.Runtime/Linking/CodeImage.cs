using System.Reflection;
using DesignLang.Runtime.Execution;

namespace DesignLang.Runtime.Linking;

/// <summary>The compiled code of any number of pieces, which may belong to different scripts.</summary>
internal sealed record Routine(CodeImage Image, int Number)
{
    public MethodInfo Method => Image.Methods[Number];
}

/// <summary>An assembly of numbered routines. It is loaded when the first of them is needed.</summary>
/// <param name="unloads">For a process that goes on. Such code starts slower, since .NET optimizes it at once.</param>
internal sealed class CodeImage(byte[] bytes, bool unloads = false)
{
    /// <summary>A routine's name is this letter and its number.</summary>
    public const char Initial = 'R';

    private readonly Lock loading = new();
    private MethodInfo[]? methods;

    public byte[] Bytes => bytes;

    public MethodInfo[] Methods
    {
        get
        {
            lock (loading)
            {
                return methods ??= Load();
            }
        }
    }

    private static int NumberOf(string name)
    {
        var number = 0;
        for (var i = 1; i < name.Length; i++)
        {
            number = (10 * number) + (name[i] - '0');
        }

        return number;
    }

    private MethodInfo[] Load()
    {
        var assembly = unloads ? CollectibleContext.Load(bytes) : Assembly.Load(bytes);
        var found = CompiledScript.ClassIn(assembly).GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly);
        var inOrder = new MethodInfo[found.Length];
        foreach (var method in found)
        {
            inOrder[NumberOf(method.Name)] = method;
        }

        return inOrder;
    }
}
