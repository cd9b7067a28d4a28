using Flusion.Pipeline;
using Microsoft.Data.Analysis;

// Any table with the columns date, location and value.
var admissions = DataFrame.LoadCsv(args[0], guessRows: int.MaxValue);

var settings = new PipelineSettings { Team = "MyTeam", OnWarning = Console.Error.WriteLine };
var forecast = ForecastPipeline.FromFrame(admissions, settings).Forecast();

Console.WriteLine(forecast.Filter(forecast["output_type_id"].ElementwiseEquals("0.5")).Head(5));
Console.WriteLine($"Wrote {ForecastFrames.Write(forecast, "out")[0]}");
