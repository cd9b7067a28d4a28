using Flusion.IO.Output;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// A table of <c>model_id</c> and <c>weight</c>. Columns named after task ids narrow a row to those tasks, and an empty
/// cell there fits any; the row that names most ids decides.
/// </summary>
internal sealed class WeightsFile
{
    private static readonly string[] ModelNames = ["model_id", "model", "member"];
    private static readonly string[] WeightNames = ["weight", "weights"];

    private readonly Dictionary<(string Model, string Ids), double> weights = [];
    private readonly List<HubColumn> idColumns = [];

    // Which id columns the rows fill, the fullest first.
    private readonly List<bool[]> forms = [];

    /// <param name="path">The file.</param>
    /// <param name="hub">The forecasts to be weighted, whose task ids and spellings of places count.</param>
    /// <param name="log">Is told of columns that are ignored.</param>
    public WeightsFile(string path, HubForecasts hub, IRunLog log)
    {
        using var table = TableReader.Open(path, hub.Text, header => header.Has(ModelNames) && header.Has(WeightNames));
        var model = table.Header.Require(ModelNames);
        var weight = table.Header.Require(WeightNames);
        var ids = IdsIn(table.Header, hub);
        idColumns.AddRange(ids.Select(id => id.Column));
        var ignored = table
            .Header.Names.Where(
                (name, at) => name.Length > 0 && at != model && at != weight && !ids.Exists(id => id.At == at)
            )
            .ToList();
        while (table.Read())
        {
            var cells = ids.ConvertAll(id =>
                table.IsMissing(id.At) ? null : Spelling(table, id.At, id.Column.Role, hub)
            );
            if (table.IsMissing(model))
            {
                throw table.Fault(model, "names no model.", "Give its id, such as Team-model.");
            }

            var value = table.Number(weight);
            if (!double.IsFinite(value) || value < 0)
            {
                throw table.Fault(weight, "is not a weight.", "A weight is a number of 0 or more.");
            }

            var key = (table.Text(model), KeyOf(cells));
            if (!weights.TryAdd(key, value) && weights[key] != value)
            {
                throw table.Fault(
                    model,
                    "already has another weight for the same tasks.",
                    "Keep one of the rows. Weights can vary by task id only."
                );
            }

            var form = cells.Select(cell => cell is not null).ToArray();
            if (!forms.Exists(known => known.SequenceEqual(form)))
            {
                forms.Add(form);
            }
        }

        forms =
        [
            .. forms
                .OrderByDescending(form => form.Count(filled => filled))
                .ThenByDescending(form => string.Concat(form), StringComparer.Ordinal),
        ];
        if (ignored.Count > 0)
        {
            log.Warn(
                $"{path}: ignored {Wording.List(ignored.Select(CellText.Shown))}, "
                    + "since the forecasts have no such task id."
            );
        }
    }

    /// <summary>The models that have a row.</summary>
    public IEnumerable<string> Models => weights.Keys.Select(key => key.Model).Distinct();

    /// <summary>Writes weights by round and target, in a form that can be read back.</summary>
    public static void Write(
        string path,
        IEnumerable<(string Model, DateOnly Round, string Target, double Weight)> rows
    ) =>
        TableWriter.WriteCsv(
            path,
            ResultTable.Of(
                rows,
                ("model_id", row => row.Model),
                ("reference_date", row => row.Round),
                ("target", row => row.Target),
                ("weight", row => row.Weight)
            )
        );

    /// <summary>0 if no row fits.</summary>
    public double WeightOf(string model, ForecastTask task)
    {
        foreach (var form in forms)
        {
            if (
                weights.TryGetValue(
                    (model, KeyOf(idColumns.Select((column, index) => form[index] ? column.CellOf(task) : null))),
                    out var weight
                )
            )
            {
                return weight;
            }
        }

        return 0;
    }

    private static string KeyOf(IEnumerable<string?> cells) => string.Join('\n', cells);

    private static List<(HubColumn Column, int At)> IdsIn(TableHeader header, HubForecasts hub) =>
        [
            .. HubColumn
                .For(hub.Forecasts)
                .Where(column => column.Role < ColumnRole.OutputType)
                .Select(column =>
                    (
                        Column: column,
                        At: column.Role switch
                        {
                            ColumnRole.ReferenceDate => header.Find(ColumnNames.ReferenceDate),
                            ColumnRole.TargetEndDate => header.Find(column.Name, "target_date"),
                            _ => header.Find(column.Name),
                        }
                    )
                )
                .Where(id => id.At >= 0),
        ];

    private static string Spelling(TableReader table, int at, ColumnRole role, HubForecasts hub) =>
        role switch
        {
            ColumnRole.ReferenceDate or ColumnRole.TargetEndDate => table.Date(at).Iso(),
            ColumnRole.Horizon => table.Integer(at).Text(),
            ColumnRole.Location => hub.Places.Resolve(table.Text(at)).Value,
            _ => table.Text(at),
        };
}
