namespace Flusion.IO.Tables;

/// <summary>
/// A column of numbers, which rarely repeat. The few cells that are none keep their text, for messages.
/// </summary>
internal sealed class ValueColumn(string name, StoredType? type) : TableColumn(name, type)
{
    private readonly List<double> numbers = [];
    private readonly Dictionary<int, string> texts = [];

    public override int Count => numbers.Count;

    public override string? this[int row] =>
        double.IsNaN(numbers[row]) ? texts.GetValueOrDefault(row) : numbers[row].Text();

    public void Add(double number) => numbers.Add(number);

    public override void Add(string? cell)
    {
        var number = string.IsNullOrEmpty(cell) ? double.NaN : PlainText.NumberOf(cell);
        if (double.IsNaN(number) && !string.IsNullOrEmpty(cell))
        {
            texts[numbers.Count] = cell;
        }

        numbers.Add(number);
    }

    public override double NumberAt(int row) => numbers[row];
}
