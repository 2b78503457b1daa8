namespace DesignLang.Compiler.Emit;

/// <summary>Keeps compiled code from one process to the next.</summary>
internal interface IImageStore
{
    byte[]? Find(string key);

    void Keep(string key, byte[] content);
}
