namespace Flusion.Studies.Curves;

/// <summary>
/// Sums errors up in one number. To add one, implement this and list it in <see cref="ErrorMeasures"/>.
/// </summary>
internal interface IErrorMeasure
{
    string Name { get; }

    double Of(ErrorSample sample);

    /// <summary>What is ranked, lowest first.</summary>
    double Loss(double value) => value;
}
