using Flusion.Hubs.Validation;
using Flusion.IO.Text;

namespace Flusion.Hubs.Tests;

public sealed class HubValidatorTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void Every_check_is_reported_under_its_hubverse_name_in_running_order()
    {
        var report = hub.Validate(SmallHub.ValidRows());

        report.Passes();
        Assert.Equal(
            "valid_config submission_time file_exists file_name file_location round_id_valid file_format file_n "
                + "metadata_exists file_read "
                + "valid_round_id_col unique_round_id match_round_id colnames col_types valid_vals "
                + "derived_task_id_vals rows_unique req_vals value_col_valid "
                + "value_col_non_desc value_col_sum1 spl_mt_unique spl_compound_taskid_set spl_compound_tid "
                + "spl_non_compound_tid spl_n "
                + "horizon_timediff counts_lt_popn",
            string.Join(' ', report.Results.Select(result => result.Check))
        );
    }

    [Fact]
    public void All_faults_are_reported_at_once()
    {
        var report = hub.Validate([
            .. SmallHub.Rows("06", 0, "quantile", "0.15,5", "0.5,-1", "0.5,-1"),
            .. SmallHub.Rows("36", 0, "quantile", "0.15,3e6"),
        ]);

        Assert.Equal(
            ["rows_unique", "req_vals", "value_col_valid", "value_col_non_desc", "counts_lt_popn"],
            report.Failures.Select(failure => failure.Check)
        );
        Assert.Equal(2, report.Of("req_vals").Messages.Count);
    }

    [Fact]
    public void After_a_stopping_failure_the_rest_is_skipped()
    {
        hub.Write("hub-config/admin.json", "{}");

        var report = hub.Validate(SmallHub.ValidRows());

        Assert.Contains("lacks \"timezone\"", report.FailsOnly("valid_config"));
        Assert.All(report.Results.Skip(1), result => Assert.Equal(Verdict.Skip, result.Verdict));
    }

    [Fact]
    public void No_verdict_depends_on_the_order_of_rows_or_columns()
    {
        string[] rows =
        [
            .. SmallHub.ValidRows(),
            .. SmallHub.ValidRows("36", 1),
            .. SmallHub.Rows("48", 0, "quantile", "0.15,3", "0.5,2"),
        ];
        var expected = hub.Validate(rows).Results.Select(result => result.Verdict).ToList();
        var random = new Random(1);
        for (var trial = 0; trial < 10; trial++)
        {
            int[] columns = [.. Enumerable.Range(0, 8)];
            random.Shuffle(columns);
            random.Shuffle(rows);
            var lines = rows.Prepend(SmallHub.Header)
                .Select(row => string.Join(',', columns.Select(column => row.Split(',')[column])));

            var report = new HubValidator(hub.Root).Validate(hub.Write(SmallHub.FileName, string.Join('\n', lines)));

            Assert.Equal(expected, report.Results.Select(result => result.Verdict));
        }
    }

    [Fact]
    public void A_damaged_file_gives_findings_and_never_an_exception()
    {
        string[] rows =
        [
            .. SmallHub.ValidRows(),
            .. SmallHub.Rows("06", 0, "sample", "a,1", "b,2"),
            "2024-01-06,peak week,NA,NA,06,pmf,2024-01-06,1",
        ];
        string[] cells =
        [
            "",
            "NA",
            "NaN",
            "-Inf",
            "1e999",
            "0001-01-01",
            "9999-12-31",
            "2147483647",
            "sample",
            "pmf",
            "\"",
            "a,b",
            "peak size",
            "\u001b[2J",
        ];
        var (random, validator) = (new Random(2), new HubValidator(hub.Root));
        for (var trial = 0; trial < 300; trial++)
        {
            var table = Array.ConvertAll(rows, row => row.Split(','));
            table[random.Next(table.Length)][random.Next(8)] = cells[random.Next(cells.Length)];

            // The peak week lacks most of its categories, so no variant is valid.
            Assert.False(validator.Validate(hub.Submit(table.Select(row => string.Join(',', row)))).IsValid);
        }
    }

    [ReferenceFact]
    public void The_verdicts_of_the_hubverses_own_tests_are_reproduced()
    {
        var folder = ReferenceData.PathTo("hubverse/validation-hubs");
        using var cases = TableReader.Open(Path.Combine(folder, "expected.csv"), null, header => header.Has("verdict"));
        var count = 0;
        for (; cases.Read(); count++)
        {
            var (file, check) = (cases.Text(1), cases.Text(2));
            var report = new HubValidator(Path.Combine(folder, cases.Text(0))).Validate(file);
            var verdict =
                check != "all" ? report.Of(check).Verdict
                : report.IsValid ? Verdict.Pass
                : Verdict.Fail;

            Assert.Equal((file, check, cases.Text(3)), (file, check, $"{verdict}".ToLowerInvariant()));
        }

        Assert.Equal(26, count);
    }

    [ReferenceFact]
    public void The_nowcast_hubs_file_fails_only_for_its_missing_clades()
    {
        var report = new HubValidator(ReferenceData.PathTo("hubverse/validation-hubs/hub-now")).Validate(
            "UMass-HMLR/2024-10-02-UMass-HMLR.parquet"
        );

        Assert.Contains("clade 24A", report.FailsOnly("req_vals"));
    }

    [ReferenceFact]
    public void An_arrow_file_is_checked_like_any_other()
    {
        var report = new HubValidator(ReferenceData.PathTo("hubverse/validation-hubs/flusight")).Validate(
            "hub-ensemble/2023-05-01-hub-ensemble.arrow"
        );

        Assert.Equal(Verdict.Pass, report.Of("file_read").Verdict);
        Assert.Equal(Verdict.Pass, report.Of("match_round_id").Verdict);
    }
}
