namespace Flusion.IO.UserTables;

/// <summary>Takes one table from its dated rows to its series, stage by stage.</summary>
/// <param name="shape">What the user has settled.</param>
/// <param name="reader">The day of the reading, and the columns of limits.</param>
/// <param name="log">Where choices are told.</param>
internal sealed class Interpretation(TableShape shape, UserTableReader reader, ReadingLog log)
{
    /// <summary>If the rows come from several exports, the version that each is.</summary>
    public Func<CellTable, List<Publication>>? Exports { get; init; }

    /// <summary>The last day of a column of dates before rows were filtered out, if any were.</summary>
    public Func<string, DateOnly?> LastDayOf { get; init; } = _ => null;

    private DateOnly? Today => reader.AsOf is null || reader.Today < reader.AsOf ? reader.Today : reader.AsOf;

    public UserTable Of(DatedTable all, InputFile source)
    {
        var (dated, roles) = Roles(KnownBy(all, reader.AsOf), shape, log);
        var isList = roles.Rows == RowMeaning.Cases && Exports is null;
        var tidy =
            roles.Rows == RowMeaning.Cases
                ? CaseRows.Tidy(dated, roles, log)
                : OwnPeriods.Tidy(dated, roles, shape, log);
        if (tidy.Table.RowCount < dated.Table.RowCount)
        {
            var values =
                roles.Rows == RowMeaning.Cases ? [.. roles.Values.Select(column => column.FullName)] : shape.Value;
            (tidy, roles) = Roles(tidy, shape with { Rows = roles.Rows, Value = values }, new ReadingLog());
        }

        dated = tidy;
        var axis = PeriodAxis.Of(dated.Table, dated.Times.Event, OwnPeriods.Of(dated, roles, shape), shape, log);
        var versions = roles is { Rows: RowMeaning.Versions, Known: { } published }
            ? Publication.In(published, source)
            : null;
        var rows = new Lazy<PeriodRows>(() =>
            new PeriodRows(dated, roles, axis, Exports?.Invoke(dated.Table) ?? versions)
        );
        var listing = isList ? null : rows.Value.ListValues(shape, log);
        var prepared = listing is null
            ? new LineList(dated, roles, axis, shape, log).Read(CoveredThrough(all, dated, roles), source)
            : Prepare(listing, roles);
        var table = new TableDescription(dated, roles, shape, log).Of(prepared, axis, listing?.ValueName);
        return roles.Beside.Count == 0
            ? table
            : WithColumnsBeside(table, dated.Table, new BesideColumns(rows.Value, prepared.Grid, roles.By.Count));
    }

    private (DatedTable Table, ColumnRoles Roles) Roles(DatedTable dated, TableShape settled, ReadingLog notes) =>
        new RoleFinder(dated, settled, reader.LimitColumns).Find(notes);

    private PreparedSeries Prepare(Listing listing, ColumnRoles roles)
    {
        ExportVersions.RefuseSharedDays(listing.Releases);
        listing = listing with { Releases = [.. listing.Releases.DistinctBy(release => release.PublishedOn)] };
        var settled =
            roles.Rows == RowMeaning.Cases
                ? shape with
                {
                    Values = ValueMeaning.New,
                    Absent = AbsentMeaning.Zero,
                }
                : shape;
        return new Preparation(listing, settled, Today).Run(log);
    }

    /// <summary>Without the rows that were dated, reported or published after a day.</summary>
    private DatedTable KnownBy(DatedTable dated, DateOnly? asOf)
    {
        if (asOf?.DayNumber is not { } day || Exports is not null)
        {
            return dated;
        }

        // A later date says when a row became known only if the rows are cases or versions.
        var known = dated.Times.Later.Count > 0 ? Roles(dated, shape, new ReadingLog()).Roles.Known : null;
        bool IsLater(int row) =>
            known is null
                ? dated.Times.Event.Days[row] > day
                : known.Days[row] > day || (known.Days[row] == RowTimes.Undated && dated.Times.Event.Days[row] > day);
        var rows = Enumerable.Range(0, dated.Table.RowCount);
        if (rows.All(IsLater))
        {
            throw new InputException(
                new Message("nothing-known-by", ("date", asOf), ("setting", new Setting("as_of"))).At(dated.Table.Where)
            );
        }

        log.LeaveOut(dated.Table, rows.Where(IsLater), new Message("because-later", ("date", asOf)));
        var undated = known is null
            ? dated.Undated
            : dated.Undated?.Where(row => dated.Undated.Times.Later[0].Days[row] <= day);
        return dated.Where(row => !IsLater(row)) with { Undated = undated };
    }

    /// <summary>
    /// A list that is filtered to one small place, or cut at a day, still reaches as far as the whole list.
    /// </summary>
    private DateOnly? CoveredThrough(DatedTable all, DatedTable kept, ColumnRoles roles)
    {
        var last = LastDayOf((roles.Known ?? kept.Times.Event).Name);
        if (reader.AsOf is not { } asOf)
        {
            return last;
        }

        var days = roles.Known is null ? all.Times.Event.Days : all.Times.Later[0].Days;
        return last > asOf || days.Max() > asOf.DayNumber ? asOf : last;
    }

    private UserTable WithColumnsBeside(UserTable table, CellTable cells, BesideColumns beside)
    {
        var signals = cells.NamesIn(shape.Using).Select(name => cells.Require(name, "using")).Distinct();
        var limits = reader
            .LimitColumns.Distinct()
            .ToDictionary(name => name, name => beside.Limits(cells.Require(name, "threshold")));
        Dictionary<string, double> LimitsOf(int series) =>
            limits
                .Where(limit => double.IsFinite(limit.Value[series]))
                .ToDictionary(limit => limit.Key, limit => limit.Value[series]);
        return table with
        {
            Signals = [.. signals.Select(column => beside.Signal(column, Today))],
            Series = [.. table.Series.Select((series, index) => series with { Limits = LimitsOf(index) })],
        };
    }
}
