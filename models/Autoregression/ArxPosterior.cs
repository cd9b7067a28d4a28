namespace Flusion.Models.Autoregression;

/// <summary>What the draws say about one parameter.</summary>
/// <param name="Name">Such as <c>alpha[1]</c> or <c>sigma[nhsn/06]</c>.</param>
/// <param name="Mean">The posterior mean.</param>
/// <param name="Lower">The 5% quantile.</param>
/// <param name="Upper">The 95% quantile.</param>
/// <param name="Convergence">Whether the chains agree about it.</param>
internal sealed record ParameterSummary(string Name, double Mean, double Lower, double Upper, Convergence Convergence);

/// <summary>The fitted ARX: the draws of all chains, and a summary of each parameter.</summary>
internal sealed class ArxPosterior
{
    private readonly PosteriorDraw[][] chains;

    private ArxPosterior(ArxDesign design, PosteriorDraw[][] chains)
    {
        this.chains = chains;
        Design = design;
        Draws = [.. chains.SelectMany(chain => chain)];
        Parameters = [.. Summaries()];
    }

    public ArxDesign Design { get; }

    public IReadOnlyList<PosteriorDraw> Draws { get; }

    public IReadOnlyList<ParameterSummary> Parameters { get; }

    /// <summary>What to tell the user if the chains have not converged; otherwise null.</summary>
    public Message? Warning
    {
        get
        {
            var unsettled = Parameters.Where(parameter => !parameter.Convergence.IsReached).ToList();
            return unsettled.Count == 0
                ? null
                : new Message(
                    "not-converged",
                    ("parameters", unsettled.ConvertAll(parameter => parameter.Name)),
                    ("r_hat", unsettled.Max(parameter => parameter.Convergence.RHat)),
                    ("r_hat_limit", Convergence.HighestRHat),
                    ("size", unsettled.Min(parameter => parameter.Convergence.EffectiveSampleSize)),
                    ("size_limit", Convergence.LeastSampleSize)
                );
        }
    }

    public static ArxPosterior Fit(ArxDesign design, ArxOptions options, FitContext context) =>
        new(
            design,
            context.Workers.Map([.. Enumerable.Range(0, options.Chains)], chain =>
                new GibbsChain(design.Regressions, context.Seed.For("chain").For(chain).CreateRandom()).Run(
                    options.Warmup,
                    options.Draws,
                    context.Cancellation
                )
            )
        );

    public ResultTable ToTable() =>
        ResultTable.Of(
            Parameters,
            ("parameter", parameter => parameter.Name),
            ("mean", parameter => parameter.Mean),
            ("q05", parameter => parameter.Lower),
            ("q95", parameter => parameter.Upper),
            ("r_hat", parameter => parameter.Convergence.RHat),
            ("ess", parameter => parameter.Convergence.EffectiveSampleSize)
        );

    private IEnumerable<ParameterSummary> Summaries()
    {
        yield return Summarise("xi", draw => draw.PriorScale);
        foreach (var (r, regression) in Design.Regressions.Index())
        {
            var ofSpike = r == ArxDesign.SpikeRegression;
            foreach (var i in Enumerable.Range(0, regression.Width))
            {
                var name =
                    ofSpike ? "spike_alpha"
                    : i < Design.Order ? "alpha"
                    : "beta";
                yield return Summarise($"{name}[{((i % Design.Order) + 1).Text()}]", draw => draw.Coefficients[r][i]);
            }

            foreach (var (g, series) in Design.Series.Index())
            {
                yield return Summarise(
                    $"{(ofSpike ? "spike_sigma" : "sigma")}[{series.Signal}/{series.Place.Code}]",
                    draw => draw.Noise[r][g]
                );
            }
        }
    }

    private ParameterSummary Summarise(string name, Func<PosteriorDraw, double> parameter)
    {
        var byChain = chains.Select(chain => chain.Select(parameter).ToArray()).ToArray();
        var sorted = byChain.SelectMany(values => values).ToArray();
        Array.Sort(sorted);
        return new ParameterSummary(
            name,
            sorted.Average(),
            SampleQuantile.OfSorted(sorted, 0.05),
            SampleQuantile.OfSorted(sorted, 0.95),
            Convergence.Of(byChain)
        );
    }
}
