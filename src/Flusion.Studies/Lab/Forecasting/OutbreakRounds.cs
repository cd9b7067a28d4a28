using System.Globalization;

namespace Flusion.Studies.Lab;

/// <summary>
/// Outbreaks in the terms that all models share: an origin is a daily round, and an outbreak is a place whose code is
/// its position in its file.
/// </summary>
internal static class OutbreakRounds
{
    /// <summary>The name of the signal and of the target.</summary>
    public const string Patients = "hospitalised";

    /// <summary>
    /// Outbreaks count days and have no dates. For the models that read the calendar they start in autumn, long after
    /// any period that a configuration ignores.
    /// </summary>
    public static DateOnly DayZero { get; } = new(2100, 10, 4);

    /// <summary>The round that has seen the days before <paramref name="origin"/>.</summary>
    public static Round RoundAt(int origin)
    {
        var lastSeen = DayZero.AddDays(origin - 1);
        return new Round(lastSeen, lastSeen, StepDays: 1);
    }

    public static LocationCode PlaceOf(int position) => new(position.Text());

    public static ForecastTask TaskOf(int position, int origin, int horizon)
    {
        var round = RoundAt(origin);
        return new ForecastTask(round.ReferenceDate, Patients, PlaceOf(position), horizon, round.EndDate(horizon));
    }

    public static int PositionOf(ForecastTask task) => int.Parse(task.Location.Value, CultureInfo.InvariantCulture);

    public static int OriginOf(ForecastTask task) => task.ReferenceDate.DayNumber - DayZero.DayNumber + 1;
}
