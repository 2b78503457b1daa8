using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using DesignLang.Runtime.Diagnostics;
using DesignLang.Runtime.Hosting;

namespace DesignLang.Cli.Commands;

/// <summary>Puts the first mistake on a command line in the same form as every other diagnostic.</summary>
internal static class UsageErrors
{
    public static Diagnostic? Find(ParseResult parsed)
    {
        if (parsed.Action is { ClearsParseErrors: true } and not ParseErrorAction)
        {
            return null;
        }

        var command = parsed.CommandResult.Command;
        var isRoot = command == parsed.RootCommandResult.Command;
        var name = isRoot ? "mdl" : "mdl " + command.Name;
        var seeHelp = $"see `{name} --help`";

        // The parser takes a mistyped option for a file wherever a file may stand.
        var stranger = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => parsed.UnmatchedTokens.Contains(token.Value) || parsed.CommandResult.Children.OfType<ArgumentResult>().Any(given => given.Tokens.Contains(token)))
            .FirstOrDefault(token => token.Value is ['-', _, ..]);
        if (stranger?.Value.Split('=')[0] is { } option)
        {
            return CommandErrors.BadArguments($"`{option}` is not an option of `{name}`", Suggestion(option, command.Options) ?? seeHelp);
        }

        if (parsed.UnmatchedTokens is [var word, ..])
        {
            return isRoot
                ? CommandErrors.BadArguments(
                    $"`{word}` is not a command", word.Contains('.', StringComparison.Ordinal) ? $"to run a script, write `mdl run {word}`" : Suggestion(word, command.Subcommands) ?? seeHelp)
                : CommandErrors.BadArguments($"`{name}` has no use for `{word}`", $"a value with a space needs quotes, as in `--set \"d=30 mm\"`; {seeHelp}");
        }

        return parsed.Errors is [var error, ..] ? CommandErrors.BadArguments(Describe(error, name), seeHelp) : null;
    }

    private static string? Suggestion(string typed, IEnumerable<Symbol> known) =>
        Spelling.Suggest(typed, known.Select(symbol => symbol.Name)) is { } near ? $"did you mean `{near}`?" : null;

    private static string Describe(ParseError error, string command) => error.SymbolResult switch
    {
        ArgumentResult { Tokens.Count: 0, Parent: OptionResult option } => $"`{option.Option.Name}` needs a value",
        ArgumentResult { Tokens.Count: 0 } missing => $"`{command}` needs a {missing.Argument.Name}",
        OptionResult { IdentifierToken: null } missing => $"`{command}` needs `{missing.Option.Name}`",
        OptionResult { Tokens.Count: 0 } option => $"`{option.Option.Name}` needs a value",
        _ => char.ToLowerInvariant(error.Message[0]) + error.Message[1..].Split('\n')[0].TrimEnd('.', ':').Replace('\'', '`'),
    };
}
