namespace Flusion.Simulation.Demo;

/// <summary>What each surveillance system finally counts in a place and week.</summary>
internal readonly record struct WeekCounts(
    double Admissions,
    double EmergencyVisits,
    double FluVisits,
    double Patients,
    double IliPatients,
    double Specimens,
    double Positives
)
{
    public static WeekCounts operator +(WeekCounts left, WeekCounts right) =>
        new(
            left.Admissions + right.Admissions,
            left.EmergencyVisits + right.EmergencyVisits,
            left.FluVisits + right.FluVisits,
            left.Patients + right.Patients,
            left.IliPatients + right.IliPatients,
            left.Specimens + right.Specimens,
            left.Positives + right.Positives
        );
}
