namespace Flusion.IO.Text;

/// <summary>
/// The names of the months in the languages that surveillance tables are most often published in. They are listed
/// here so that a table reads the same on a machine without the system's culture data.
/// </summary>
internal static class MonthNames
{
    private const int ShortestAbbreviation = 3;

    private static readonly string[] Languages =
    [
        "january february march april may june july august september october november december",
        "januar februar marz april mai juni juli august september oktober november dezember",
        "janner feber mrz april mai juni juli august september oktober november dezember",
        "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
        "januari februari maart april mei juni juli augustus september oktober november december",
        "januari februari marts april maj juni juli augusti september oktober november desember",
        "januari februari maret april mei juni juli agustus setiembre oktober november desember",
        "styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad grudzien",
        "ocak subat mart nisan mayıs haziran temmuz agustos eylul ekim kasım aralık",
        "январь февраль март апрель маи июнь июль август сентябрь октябрь ноябрь декабрь",
    ];

    private static readonly Dictionary<string, int> ByBeginning = Index();

    /// <summary>The month, from 1 to 12, that this name or abbreviation stands for; 0 if none or several.</summary>
    public static int NumberOf(string name) => ByBeginning.GetValueOrDefault(CellText.Key(name));

    private static Dictionary<string, int> Index()
    {
        var months = new Dictionary<string, int>();
        foreach (var language in Languages)
        {
            foreach (var (index, name) in language.Split(' ').Index())
            {
                for (var length = ShortestAbbreviation; length <= name.Length; length++)
                {
                    var isShared = months.TryGetValue(name[..length], out var other) && other != index + 1;
                    months[name[..length]] = isShared ? 0 : index + 1;
                }
            }
        }

        return months;
    }
}
