using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>
/// Runs the checks of the hubverse's hubValidations, in its order, on the files of one hub. Any thread may call it.
/// </summary>
internal sealed class HubValidator
{
    private readonly string hubFolder;
    private readonly Lazy<HubConfiguration> hub;
    private readonly Lazy<ExtraChecks> extras;

    public HubValidator(string hubFolder, HubConfiguration? configuration = null)
    {
        this.hubFolder = hubFolder;
        hub = new Lazy<HubConfiguration>(() => configuration ?? HubConfiguration.Read(hubFolder));
        extras = new Lazy<ExtraChecks>(() => ExtraChecks.Read(hub.Value));
    }

    /// <summary>Set to check the submission window too.</summary>
    public TimeProvider? Clock { get; init; }

    /// <summary>
    /// Replaces the configuration's <c>derived_task_ids</c>, which schemas before version 4 cannot state.
    /// </summary>
    public IReadOnlyList<string>? DerivedTaskIds { get; init; }

    /// <summary>
    /// Validates a forecast file or a metadata file. A path that leads nowhere is tried below the hub's own folders.
    /// </summary>
    public FileReport Validate(string path) =>
        MetadataFile.IsMeantBy(path)
            ? new FileReport(
                path,
                [
                    .. CheckSequence.Run(
                        new MetadataFile(Locate(path, HubConfiguration.MetadataFolder), hubFolder),
                        MetadataChecks()
                    ),
                ]
            )
            : ValidateForecasts(path);

    /// <summary>The path as given or, if no file is there, below one of the hub's folders or below its root.</summary>
    public static string Locate(string path, string hubFolder, string usualFolder) =>
        new[] { path, Path.Combine(hubFolder, usualFolder, path), Path.Combine(hubFolder, path) }.FirstOrDefault(
            File.Exists
        )
        ?? path;

    private static IEnumerable<ICheck<MetadataFile>> MetadataChecks() =>
        [
            new MetadataSchemaExists(),
            new MetadataFileExists(),
            new MetadataFileExt(),
            new MetadataFileLocation(),
            new MetadataMatchesSchema(),
            new MetadataFileName(),
        ];

    private FileReport ValidateForecasts(string path)
    {
        var validConfig = new ValidConfig(extras);
        var isConfigured = validConfig.Run(new HubSubmission(path, hub)).Verdict == Verdict.Pass;
        var file = new HubSubmission(isConfigured ? Locate(path, hub.Value.OutputFolder) : path, hub, DerivedTaskIds);
        IEnumerable<ICheck<HubSubmission>> checks =
        [
            validConfig,
            new SubmissionTime(Clock),
            new FileExists(),
            new FileName(),
            new FileLocation(),
            new RoundIdValid(),
            new FileFormat(),
            new FileN(),
            new MetadataExists(),
            new FileRead(column => hub.Value.TypeOf(column)),
            new ValidRoundIdCol(),
            new UniqueRoundId(),
            new MatchRoundId(),
            new Colnames(),
            new ColTypes(),
            new ValidVals(),
            new DerivedTaskIdVals(),
            new RowsUnique(),
            new ReqVals(),
            new ValueColValid<HubSubmission>(
                (submission, group) =>
                    submission.MatchOf(group).Output is { } rule
                        ? new ValueRange(rule.Minimum, rule.Maximum, IsWhole: rule.ValueType == ColumnType.Integer)
                        : null
            ),
            new ValueColNonDesc(),
            new ValueColSum1(ValueColSum1.HubverseTolerance),
            new SplMtUnique(),
            new SplCompoundTaskidSet(),
            new SplCompoundTid(),
            new SplNonCompoundTid(),
            new SplN(),
            .. isConfigured ? extras.Value.For(file.ParsedName?.RoundId) : [],
        ];
        return new FileReport(path, [.. CheckSequence.Run(file, checks)]);
    }

    private string Locate(string path, string usualFolder) => Locate(path, hubFolder, usualFolder);
}
