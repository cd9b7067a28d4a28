using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Flusion.IO.Text;

/// <summary>Writes values as YAML that reads back the same.</summary>
internal static class YamlWriter
{
    public static string ToText(YamlValue value)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithNewLine("\n").WithIndentedSequences());
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, value);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static void Emit(Emitter emitter, YamlValue value)
    {
        switch (value)
        {
            case YamlScalar scalar:
                var needsQuotes = !scalar.IsPlain && (scalar with { IsPlain = true }).IsNull;
                var style = needsQuotes ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
                emitter.Emit(
                    new Scalar(
                        default,
                        default,
                        scalar.IsNull ? "null" : scalar.Text,
                        style,
                        isPlainImplicit: true,
                        isQuotedImplicit: true
                    )
                );
                break;
            case YamlList list:
                emitter.Emit(
                    new SequenceStart(
                        default,
                        default,
                        true,
                        list.Items.All(item => item is YamlScalar) ? SequenceStyle.Flow : SequenceStyle.Block
                    )
                );
                foreach (var item in list.Items)
                {
                    Emit(emitter, item);
                }

                emitter.Emit(new SequenceEnd());
                break;
            case YamlMap map:
                emitter.Emit(new MappingStart());
                foreach (var entry in map.Entries)
                {
                    Emit(emitter, entry.Key);
                    Emit(emitter, entry.Value);
                }

                emitter.Emit(new MappingEnd());
                break;
        }
    }
}
