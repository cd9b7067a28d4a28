using System.Collections.Immutable;

namespace Flusion.Models.Ensembles;

/// <summary>
/// Pools members' sample paths. A path is one sample id over the horizons of a round, target and place, and over
/// whatever else it is drawn jointly. It stays whole. Weights decide how many paths each member gives.
/// </summary>
/// <param name="count">The paths to keep for each place; if null, the most that need no repeats.</param>
/// <param name="minMembers">A place that fewer members cover is left out.</param>
/// <param name="seed">Decides which paths are kept.</param>
/// <param name="unitOf">Equal for the tasks that one path spans; if null, the members' sample ids tell.</param>
internal sealed class SamplePool(int? count, int minMembers, Seed seed, Func<ForecastTask, ForecastTask>? unitOf = null)
{
    /// <summary>
    /// Paths are numbered from 1 within each round, which suits hubs with integer ids and hubs with text ids.
    /// </summary>
    public IEnumerable<Forecast> Combine(IEnumerable<Contribution> contributions)
    {
        var idsUsed = new Dictionary<DateOnly, int>();
        var units = unitOf is null
            ? UnitsByIds(contributions)
            : contributions.GroupBy(contribution => unitOf(contribution.Task));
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

    /// <summary>A path spans further task ids, such as variants, where every member's sample ids do.</summary>
    private static IEnumerable<IGrouping<ForecastTask, Contribution>> UnitsByIds(
        IEnumerable<Contribution> contributions
    )
    {
        foreach (var place in contributions.GroupBy(each => WithoutTime(each.Task) with { OtherIds = null }))
        {
            var isJoint =
                place.GroupBy(each => each.ModelId).All(SharesAnId)
                && place.GroupBy(each => each.Task.OtherIds).DistinctBy(MembersOf).Count() == 1;
            foreach (var unit in isJoint ? [place] : place.GroupBy(each => WithoutTime(each.Task)))
            {
                yield return unit;
            }
        }
    }

    private static ForecastTask WithoutTime(ForecastTask task) => task with { Horizon = null, TargetEndDate = null };

    private static string MembersOf(IEnumerable<Contribution> contributions) =>
        string.Join('\n', contributions.Select(each => each.ModelId).Distinct().Order(StringComparer.Ordinal));

    private static bool SharesAnId(IEnumerable<Contribution> ofMember)
    {
        HashSet<string>? shared = null;
        foreach (var contribution in ofMember)
        {
            var ids = ((SamplePrediction)contribution.Prediction).Ids;
            shared ??= [.. ids];
            shared.IntersectWith(ids);
        }

        return shared?.Count > 0;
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
