namespace Flusion.Models.Leading;

/// <summary>What a leading signal did for a forecast, which attaches it to its result.</summary>
/// <param name="Signal">The signal's name.</param>
/// <param name="Trial">How it did on the past.</param>
internal sealed record SignalVerdict(string Signal, SignalTrial Trial)
{
    /// <summary>The verdict as a sentence.</summary>
    /// <param name="quantity">What is being forecast.</param>
    /// <param name="period">The length of a step.</param>
    public Message Describe(string quantity, Period period)
    {
        (string, object?)[] facts =
        [
            ("signal", Signal),
            ("quantity", quantity),
            ("lead", period.Count(Trial.Regression.Lead)),
            ("gain", Trial.Gain),
        ];
        if (!Trial.IsDecided)
        {
            return new Message("signal-untried", facts);
        }

        if (Trial.Weight == 0)
        {
            return new Message("signal-unused", facts);
        }

        return Trial.Regression.Lead > 0 ? new Message("signal-leads", facts) : new Message("signal-moves-with", facts);
    }
}
