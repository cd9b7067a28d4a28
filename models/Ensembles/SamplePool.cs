using System.Collections.Immutable;

namespace Flusion.Models.Ensembles;

/// <summary>
/// Pools members' sample paths. A path is one sample id over the horizons of a round, target and place, and stays
/// whole. Weights decide how many paths each member gives.
/// </summary>
/// <param name="count">The paths to keep for each place; if null, the most that need no repeats.</param>
/// <param name="minMembers">A place that fewer members cover is left out.</param>
/// <param name="seed">Decides which paths are kept.</param>
internal sealed class SamplePool(int? count, int minMembers, Seed seed)
{
    /// <summary>
    /// Paths are numbered from 1 within each round, which suits hubs with integer ids and hubs with text ids.
    /// </summary>
    public IEnumerable<Forecast> Combine(IEnumerable<Contribution> contributions)
    {
        var idsUsed = new Dictionary<DateOnly, int>();
        var units = contributions.GroupBy(contribution =>
            contribution.Task with
            {
                Horizon = null,
                TargetEndDate = null,
            }
        );
        foreach (var unit in units.OrderBy(unit => unit.Key, ForecastTask.Order))
        {
            var (tasks, members) = WidestCover([.. unit.GroupBy(contribution => contribution.ModelId)]);
            if (members.Count == 0 || members.Count < minMembers)
            {
                continue;
            }

            var round = unit.Key.ReferenceDate;
            var paths = Draw(members, seed.For(round).For(unit.Key.Target).For(unit.Key.Location.Value).CreateRandom());
            ImmutableArray<string> ids =
            [
                .. Enumerable.Range(idsUsed.GetValueOrDefault(round) + 1, paths.Count).Select(id => id.Text()),
            ];
            idsUsed[round] = idsUsed.GetValueOrDefault(round) + paths.Count;
            foreach (var (step, task) in tasks.Index())
            {
                yield return new Forecast(task, new SamplePrediction(ids, [.. paths.Select(path => path[step])]));
            }
        }
    }

    // Hubs want all paths of a place over the same horizons. Of the members' sets of horizons, take the one that keeps
    // most.
    private static (ForecastTask[] Tasks, List<Member> Members) WidestCover(
        List<IGrouping<string, Contribution>> models
    )
    {
        var covered = models.ConvertAll(model => model.Select(contribution => contribution.Task).ToHashSet());
        ForecastTask[] tasks =
        [
            .. covered.MaxBy(set => set.Count * covered.Count(set.IsSubsetOf))!.Order(ForecastTask.Order),
        ];
        var members = models
            .Where((_, index) => covered[index].IsSupersetOf(tasks))
            .Select(model =>
                model
                    .Where(contribution => tasks.Contains(contribution.Task))
                    .OrderBy(step => step.Task, ForecastTask.Order)
                    .ToList()
            )
            .Select(steps => new Member(PathsOf(steps), steps.Average(step => step.Weight)));
        return (tasks, [.. members]);
    }

    // Ids that do not recur at every horizon mark independent draws, which any pairing joins equally well.
    private static double[][] PathsOf(List<Contribution> steps)
    {
        var draws = steps.ConvertAll(step =>
            ((SamplePrediction)step.Prediction).Ids.Zip(step.Prediction.Values).ToDictionary()
        );
        var shared = draws[0].Keys.Where(id => draws.All(step => step.ContainsKey(id))).ToList();
        var ids = draws.ConvertAll(step =>
            (shared.Count > 0 ? shared : [.. step.Keys]).Order(StringComparer.Ordinal).ToList()
        );
        return
        [
            .. Enumerable
                .Range(0, ids.Min(step => step.Count))
                .Select(path => draws.Select((step, index) => step[ids[index][path]]).ToArray()),
        ];
    }

    private List<double[]> Draw(List<Member> members, Random random)
    {
        var totalWeight = members.Sum(member => member.Weight);
        var total = count ?? (int)Math.Round(members.Min(member => member.Paths.Length * totalWeight / member.Weight));

        // Systematic sampling: each member gets its exact share, rounded up or down at random.
        var reached = double.Lerp(0.001, 0.999, random.NextDouble());
        var paths = new List<double[]>(total);
        foreach (var member in members)
        {
            reached += total * member.Weight / totalWeight;
            random.Shuffle(member.Paths);
            paths.AddRange(
                Enumerable
                    .Range(0, (int)reached - paths.Count)
                    .Select(index => member.Paths[index % member.Paths.Length])
            );
        }

        return paths;
    }

    private sealed record Member(double[][] Paths, double Weight);
}
