namespace DesignLang.Sweeps.Tuned;

/// <summary>Numbers that stand for texts in a column of results. All threads share them.</summary>
internal sealed class Labels
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> texts = [];

    public int NumberOf(string text)
    {
        lock (texts)
        {
            if (numbers.TryAdd(text, texts.Count))
            {
                texts.Add(text);
            }

            return numbers[text];
        }
    }

    public string TextOf(double number)
    {
        lock (texts)
        {
            return texts[(int)number];
        }
    }
}
