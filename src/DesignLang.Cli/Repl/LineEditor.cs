using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;

namespace DesignLang.Cli.Repl;

/// <summary>Submissions from a terminal, with editing, history and completion.</summary>
internal sealed class LineEditor(Completions completions) : PromptCallbacks
{
    private const string Quit = ":quit";

    private bool isListOpen;

    public static bool IsPossible => Environment.GetEnvironmentVariable("TERM") != "dumb" && Console.WindowWidth >= 20 && Console.WindowHeight >= 3;

    /// <param name="historyPath">Null to keep the history for this session only.</param>
    public IEnumerable<string> Read(string? historyPath)
    {
        var keys = new KeyBindings(triggerCompletionList: new KeyPressPatterns(new(ConsoleKey.Tab), new(ConsoleModifiers.Control, ConsoleKey.Spacebar)));
        var prompt = new Prompt(historyPath, this, configuration: new PromptConfiguration(keys, "> ", tabSize: 2));
        try
        {
            while (true)
            {
                if (prompt.ReadLineAsync().GetAwaiter().GetResult() is { IsSuccess: true } line)
                {
                    yield return line is KeyPressCallbackResult ? Quit : line.Text;
                }
            }
        }
        finally
        {
            prompt.DisposeAsync().AsTask().Wait();
        }
    }

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [(new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) => Task.FromResult(text.Length == 0 ? new KeyPressCallbackResult("", null) : null))];

    // Enter submits, unless a bracket is open.
    protected override Task<KeyPress> TransformKeyPressAsync(string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) => Task.FromResult(
        keyPress.ConsoleKeyInfo is { Key: ConsoleKey.Enter, Modifiers: 0 } && PlainInput.WantsMore(text) && !isListOpen
            ? new KeyPress(new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: true, alt: false, control: false))
            : keyPress);

    // The list opens only when asked for: short names such as `d` are the rule, and must not be replaced by a guess.
    protected override Task<bool> ShouldOpenCompletionWindowAsync(string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) => Task.FromResult(false);

    protected override Task CompletionWindowOpenedAsync(string text, int caret, CancellationToken cancellationToken) => Task.FromResult(isListOpen = true);

    protected override Task CompletionWindowClosedAsync(string text, int caret, CancellationToken cancellationToken) => Task.FromResult(isListOpen = false);

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CompletionItem>>([.. completions.At(text[..spanToBeReplaced.Start], text[spanToBeReplaced.Start..caret]).Select(word => new CompletionItem(word))]);
}
