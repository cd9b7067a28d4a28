namespace Flusion.IO.UserTables;

/// <summary>
/// What the names of columns and the labels in them suggest, in several languages. Content decides first; these break
/// ties.
/// </summary>
internal static class NameHints
{
    public static Vocabulary Date { get; } =
        new(
            "date* *datum* fecha* data day dia jour giorno tag dt time timestamp* sdate edate *endingdate* *日付* *日期*"
        );

    public static Vocabulary Year { get; } =
        new("year yr yyyy epiyear isoyear mmwryear *jahr* annee an ano anio anno jaar rok yıl год *年* *년*");

    public static Vocabulary Week { get; } =
        new(
            "week weeks wk ww epiweek* isoweek* mmwrweek* yearweek* weeknum* weekno yw isoyw mmwryw ew kw se sem "
                + "*woche* semaine* semana* settimana* vecka uge uke viikko tydzien hafta неделя *週* *周*"
        );

    public static Vocabulary Month { get; } =
        new("month mon mm yearmonth* *monat* mois mes mese maand manad miesiac ay месяц *月* *월*");

    public static Vocabulary DayOfMonth { get; } = new("day dd tag jour dia giorno dag 日");

    public static Vocabulary OtherTimePart { get; } = new("quarter season saison temporada weekday dow doy");

    /// <summary>Weeks that run from Sunday to Saturday, as in the Americas and much of Asia.</summary>
    public static Vocabulary SaturdayWeeks { get; } = new("*mmwr* epi epiweek* epidem* semepi* se ew cdc *週別*");

    /// <summary>Columns and titles of publishers who number weeks as the MMWR does, without saying so.</summary>
    public static Vocabulary SaturdayPublishers { get; } =
        new("*mmwr* ilitotal* ilinet weightedili* totalspecimens* nrevss flusurv* nndss sinan sivigila ubigeo");

    public static Vocabulary IsoWeeks { get; } = new("iso isoweek* isoyear* isoyw");

    public static Vocabulary Start { get; } =
        new(
            "*start* *beginn* begin* *commenc* debut* inicio* inizio* *anfang* weekof* weekbegin* ini wc from ab vom "
                + "desde dal monday firstday* sdate *開始*"
        );

    public static Vocabulary End { get; } =
        new("end ending* ended weekend* periodend* enddate* lastday* edate ende wochenende fin fim fine to bis hasta");

    public static Vocabulary Onset { get; } =
        new(
            "*onset* *symptom* *sintoma* sintomi* sin *erkrank* refdatum* illness episode event reference *発症* *發病* "
                + "*发病*"
        );

    public static Vocabulary Report { get; } =
        new(
            "*report* *notif* melde* declar* signal* received entry entered regist* segnal* digita* *報告* *通報* *报告*"
        );

    public static Vocabulary Version { get; } =
        new("asof* issue version* vintage* release* snapshot* publi* *updat* datenstand* stand extract*");

    /// <summary>Dates in a line list that say neither when a case began nor when it became known.</summary>
    public static Vocabulary OtherEvent { get; } =
        new("*birth* dob geburt* naiss* nasc* nacim* *death* died obito* deces* discharg* outcome* recover* vacc*");

    /// <summary>What stands for the date in a row that collects the cases without one.</summary>
    public static Vocabulary Unknown { get; } =
        new(
            "unknown missing blank notstated* notknown* unspecified undated branco ign ignorad* desconocid* sindato* "
                + "sininfo* inconnu* unbekannt* onbekend nonnot* *不明*"
        );

    public static Vocabulary Identifier { get; } =
        new(
            "id uid uuid guid code codes cod codigo codice pcode fips zip zipcode postcode plz insee ags geocod* index "
                + "idx key row ubigeo ibge"
        );

    public static Vocabulary Age { get; } = new("age alter edad idade eta leeftijd 年齢 年齡 年龄");

    /// <summary>Groups of people, which may have a column each.</summary>
    public static Vocabulary People { get; } =
        new("age ages aged years yrs to under over plus and male female males females men women m f unknown other");

    /// <summary>Facts about a place, which come as numbers but are no series.</summary>
    public static Vocabulary PlaceFact { get; } =
        new(
            "lat latitude lon lng long longitude pop *population* *einwohner* "
                + "bevolkerung* poblacion* populacao* popolazione*"
        );

    /// <summary>A fixed number that stands beside the values for comparison.</summary>
    public static Vocabulary Limit { get; } =
        new("threshold* baseline limit target capacity freq frequency version weight umbral seuil limiar schwelle*");

    public static Vocabulary Place { get; } =
        new(
            "location* place county state *region* *country* countries* *district* city area* province* provincia* "
                + "jurisdiction* site hospital facility land bundesland* *kreis* pays pais entity geography* geo "
                + "adm admin municip* comuna commune departement* departamento* prefecture* territor*"
        );

    /// <summary>A column that says which quantity a row holds.</summary>
    public static Vocabulary Indicator { get; } =
        new("indicator* indicateur* indikator* indicador* metric measure variable unit");

    /// <summary>Names that mark the one column of values, but do not say what they are.</summary>
    public static Vocabulary Value { get; } = new("value metricvalue obsvalue observation");

    /// <summary>Names that are no more than "the number".</summary>
    public static Vocabulary Count { get; } =
        new(
            "value values val observation count counts n num number of no nb new total weekly daily monthly freq "
                + "frequency case cases confirm confirmed admissions *anzahl* fall falle *fallzahl* wert cas nombre de "
                + "casos casi valor valore valeur aantal antal *病例數* *病例数* *報告数*"
        );

    /// <summary>Words for what is measured, as against where or in whom.</summary>
    public static Vocabulary Measure { get; } =
        new(
            "value values count counts num number case cases *deaths* death *admission* admitted *hospitali* visits "
                + "tests tested specimens positiv* negativ* rate rates inc inciden* *inzidenz* percent* pct prop "
                + "proportion ratio mean avg average cum cumul* confirmed probable suspected infections "
                + "recovered patients providers beds icu *anzahl* falle *fallzahl* cas casos casi deces* "
                + "obitos muertes "
                + "taux tasa taxa temp temperature* rain rainfall precip* humid*"
        );

    public static Vocabulary Cumulative { get; } =
        new("cum *cumul* *kumul* ytd todate* runningtotal* runningsum* *累*");

    /// <summary>Words that many publishers give to a running total, and others to the sum of several groups.</summary>
    public static Vocabulary PerhapsCumulative { get; } = new("total totals totale totales totali totaal tot gesamt*");

    /// <summary>Counts of those who are there on a day, and rates, which do not add up over days.</summary>
    private static Vocabulary LevelWords { get; } =
        new(
            "occup* ocupa* beds camas leitos lits census current currently active activos ativos attualmente prevalen* "
                + "inhospital* inicu* inpatients belegt* percent* pct average avg rolling moving 7day* 14day* 7tage* 7t"
        );

    /// <summary>Patients, who may be those admitted on a day or all who are there.</summary>
    public static Vocabulary PerhapsLevel { get; } =
        new("patient* paciente* *hospitali* hosp icu uci uti rea ricoverat* intensiv* ventilat* internad*");

    /// <summary>Values that do not add up over places, even where they are whole numbers.</summary>
    public static Vocabulary Rate { get; } =
        new(
            "rate rates ratio per1* percapita* permillion* prop proportion share concentration* "
                + "*inzidenz* taux tasa taxa"
        );

    /// <summary>Events that are counted, even where the counts are estimates with decimals.</summary>
    public static Vocabulary Events { get; } =
        new("case cases count counts deaths admissions infections visits casos cas casi falle obitos muertes");

    public static Vocabulary Percentage { get; } =
        new("percent* pct perc *prozent* porcent* pourcent* positivity positividad* positivite");

    /// <summary>Labels that stand for all groups together.</summary>
    public static Vocabulary Total { get; } =
        new(
            "total totals totale totaal totalt sum summe grandtotal subtotal overall all allages allagegroups "
                + "allregions allareas allsexes allpersons both bothsexes combined national nationwide statewide "
                + "citywide world bundesweit gesamt insgesamt alle tous "
                + "tout ensemble tousages todos todas tutti ogolem totalgeneral totalgeral ambossexos nacional "
                + "всего итого 合計 総数 總計 总计 全国 全國"
        );

    private static Vocabulary NewWords { get; } =
        new("new weekly daily monthly neu neue nuevo nuevos nuevas novos novas nouveau nouveaux nouvelles nuovi");

    private static Vocabulary NewCompounds { get; } = new("inciden* neuinfekt* neuerkrank* newcases* newdeaths*");

    /// <summary>Whether a name says that the values are new in their period. "New York" does not.</summary>
    public static bool IsNew(string name)
    {
        var words = Vocabulary.WordsOf(name);
        var followed = words.Zip(words.Skip(1).Append("count"));
        return NewCompounds.IsIn(name)
            || followed.Any(pair => NewWords.IsExactly(pair.First) && Measure.IsIn(pair.Second));
    }

    /// <summary>Whether a name says that the values are levels. "Current week" is a count of that week.</summary>
    public static bool IsLevel(string name) =>
        LevelWords.IsIn(name) && !(Vocabulary.WordsOf(name).Contains("current") && Week.IsIn(name));

    /// <summary>Whether a label says that it is the total. "00+" is everyone from the age of 0.</summary>
    public static bool IsTotal(string label) => Total.IsExactly(label) || label is "00+" or "0+";

    /// <summary>Whether a name is that of a part of a date, such as "iso_week", and not of a weekly measure.</summary>
    public static bool IsTimePart(string name) =>
        (Year.IsIn(name) || Week.IsIn(name) || Month.IsIn(name) || DayOfMonth.IsIn(name) || OtherTimePart.IsIn(name))
        && !Vocabulary.WordsOf(name).Exists(word => word is not ("number" or "num") && Measure.IsIn(word))
        && (!name.Any(char.IsDigit) || SaturdayWeeks.IsIn(name));
}
