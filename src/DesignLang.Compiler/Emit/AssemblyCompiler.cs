using System.Reflection.Metadata;
using DesignLang.Runtime.Execution;
using DesignLang.Runtime.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DesignLang.Compiler.Emit;

internal sealed record AssemblyOptions
{
    public string Name { get; init; } = "script";

    /// <summary>One of the further sources has a <c>Main</c>.</summary>
    public bool IsProgram { get; init; }

    public bool IsOptimized { get; init; } = true;

    /// <summary>Only for vector kernels, whose source holds nothing that a user wrote.</summary>
    public bool AllowsPointers { get; init; }

    public IReadOnlyList<string> MoreSources { get; init; } = [];

    /// <summary>The images of assemblies that the further sources use.</summary>
    public IReadOnlyList<byte[]> MoreReferences { get; init; } = [];

    /// <summary>Receives the XML documentation.</summary>
    public Stream? Documentation { get; init; }
}

/// <summary>Compiles generated C# with Roslyn.</summary>
internal static class AssemblyCompiler
{
    // The reference assembly, not the running one, so that a C# project can reference what is built.
    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [MetadataReference.CreateFromStream(typeof(AssemblyCompiler).Assembly.GetManifestResourceStream("System.Runtime.dll")!), RuntimeReference()]);

    // Roslyn holds what it has read of the references only weakly, and would read it again after every collection.
    private static ISymbol?[]? referenced;

    public static byte[] Compile(ReadableScript script, AssemblyOptions? options = null) =>
        Compile(script.Source, ScriptInfoWriter.ToBytes(script.Info), options ?? new AssemblyOptions());

    public static byte[] Compile(string source, byte[]? info, AssemblyOptions options)
    {
        var parsing = new CSharpParseOptions(documentationMode: options.Documentation is null ? DocumentationMode.None : DocumentationMode.Parse);

        // One thread, the caller's, because only its stack is deep enough for the longest expressions.
        var compilation = CSharpCompilation.Create(
            options.Name,
            options.MoreSources.Prepend(source).Select(text => CSharpSyntaxTree.ParseText(text, parsing)),
            References.Value.Concat(options.MoreReferences.Select(image => MetadataReference.CreateFromImage(image))),
            new CSharpCompilationOptions(
                options.IsProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: options.IsOptimized ? OptimizationLevel.Release : OptimizationLevel.Debug,
                warningLevel: 0,
                allowUnsafe: options.AllowsPointers,
                concurrentBuild: false));
        using var image = new MemoryStream();
        ResourceDescription[] resources = info is null ? [] : [new(CompiledScript.ResourceName, () => new MemoryStream(info), isPublic: false)];
        var result = compilation.Emit(image, xmlDocumentationStream: options.Documentation, manifestResources: resources);
        referenced ??= [.. References.Value.Select(compilation.GetAssemblyOrModuleSymbol)];
        return result.Success
            ? image.ToArray()
            : throw new InvalidOperationException($"The generated C# does not compile: {result.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)}");
    }

    private static unsafe PortableExecutableReference RuntimeReference() =>
        typeof(CompiledScript).Assembly.TryGetRawMetadata(out var metadata, out var length)
            ? AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)metadata, length)).GetReference()
            : throw new InvalidOperationException("The runtime's metadata is not in memory.");
}
