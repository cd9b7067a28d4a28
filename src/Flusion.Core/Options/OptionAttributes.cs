namespace Flusion.Core;

/// <summary>The value of <c>type:</c> that selects this class where the configuration expects its interface.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class OptionTypeAttribute(string name) : Attribute
{
    public string Name => name;
}

/// <summary>The keys of this property's record stand directly in the section that holds it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class InlineAttribute : Attribute;

/// <summary>
/// The property's text, list items or keys must name entries of a top-level section, such as <c>signals</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class RefersToAttribute(string section) : Attribute
{
    public string Section => section;
}
