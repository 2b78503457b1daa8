using static DesignLang.Compiler.Syntax.Generated.MdlLexer;

namespace DesignLang.Compiler.Syntax;

/// <summary>Finds where each <c>{</c> ends. One that is never closed ends where the indentation says it was meant to.</summary>
internal sealed class BraceMatcher
{
    private readonly List<Token> tokens;
    private readonly int[] ends;
    private readonly bool[] closed;

    public BraceMatcher(List<Token> tokens)
    {
        this.tokens = tokens;
        ends = new int[tokens.Count];
        closed = new bool[tokens.Count];
        if (!Match(useLayout: false))
        {
            Match(useLayout: true);
        }
    }

    /// <summary>The index of the brace's <c>}</c>; without one, of the first token that is no longer inside it.</summary>
    public int EndOf(int brace) => ends[brace];

    public bool IsClosed(int brace) => closed[brace];

    private bool Match(bool useLayout)
    {
        Stack<int> open = [];
        var insideUnclosed = false;
        for (var i = 0; i < tokens.Count; i++)
        {
            while (insideUnclosed && open.Count > 0 && LiesOutside(open.Peek(), tokens[i]))
            {
                End(open.Pop(), i, isClosed: false);
            }

            if (tokens[i].Type == LeftBrace)
            {
                insideUnclosed = open.Count == 0 ? useLayout && !closed[i] : insideUnclosed;
                open.Push(i);
            }
            else if (tokens[i].Type == RightBrace && open.Count > 0)
            {
                End(open.Pop(), i, isClosed: true);
            }
        }

        foreach (var brace in open)
        {
            End(brace, tokens.Count, isClosed: false);
        }

        return open.Count == 0;
    }

    private void End(int brace, int end, bool isClosed) => (ends[brace], closed[brace]) = (end, isClosed);

    private bool LiesOutside(int brace, Token token)
    {
        var indent = tokens[brace].Indent;
        if (!token.StartsLine || token.Indent > indent)
        {
            return false;
        }

        var bodyIsFlush = tokens[brace + 1].StartsLine && tokens[brace + 1].Indent <= indent;
        return token.Closes ? token.Indent < indent : !bodyIsFlush || token.FollowsBlankLine;
    }
}
