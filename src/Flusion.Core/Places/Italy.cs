namespace Flusion.Core;

/// <summary>Italy, its regions and its two autonomous provinces, as the Influcast hub numbers them.</summary>
internal static class Italy
{
    public static Geography Geography { get; } =
        new([
            Place("IT", "Italy", "Italia") with
            {
                Scale = SpatialScale.Nation,
            },
            Place("01", "Abruzzo"),
            Place("02", "Basilicata"),
            Place("03", "Calabria"),
            Place("04", "Campania"),
            Place("05", "Emilia-Romagna"),
            Place("06", "Friuli-Venezia Giulia"),
            Place("07", "Lazio"),
            Place("08", "Liguria"),
            Place("09", "Lombardia", "Lombardy"),
            Place("10", "Marche"),
            Place("11", "Molise"),
            Place("12", "P.A. Bolzano", "Provincia autonoma di Bolzano", "Bolzano"),
            Place("13", "P.A. Trento", "Provincia autonoma di Trento", "Trento"),
            Place("14", "Piemonte", "Piedmont"),
            Place("15", "Puglia", "Apulia"),
            Place("16", "Sardegna", "Sardinia"),
            Place("17", "Sicilia", "Sicily"),
            Place("18", "Toscana", "Tuscany"),
            Place("19", "Umbria"),
            Place("20", "Valle d'Aosta", "Aosta Valley"),
            Place("21", "Veneto"),
        ]);

    private static Location Place(string code, string name, params string[] aliases) =>
        new(new LocationCode(code), name) { Aliases = aliases };
}
