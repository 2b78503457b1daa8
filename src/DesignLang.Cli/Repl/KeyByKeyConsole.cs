using PrettyPrompt.Consoles;

namespace DesignLang.Cli.Repl;

/// <summary>
/// The editor takes keys that arrive together for a paste, and drops their line ends. Handing them over one by one
/// makes each pasted line, and each one typed ahead, run as if it had been typed at the prompt.
/// </summary>
internal sealed class KeyByKeyConsole : SystemConsole, IConsole
{
    /// <summary>The most completions shown at once. The editor keeps room for them, and their frame, under the prompt.</summary>
    public const int ListHeight = 6;

    private bool isInEscapeSequence;

    // Asking the terminal takes ten seconds where it does not answer. The editor draws relative to the cursor,
    // and only wants to know how much room is left, so it is told the least that there can be.
    public new int CursorTop => WindowTop + Math.Max(WindowHeight - ListHeight - 3, 0);

    public new bool KeyAvailable => isInEscapeSequence &= base.KeyAvailable;

    public new ConsoleKeyInfo ReadKey(bool intercept)
    {
        var key = base.ReadKey(intercept);
        isInEscapeSequence |= key.Key == ConsoleKey.Escape;
        return key;
    }
}
