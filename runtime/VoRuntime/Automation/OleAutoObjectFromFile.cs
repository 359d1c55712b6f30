namespace VoRuntime;

/// <summary>A document, opened in the automation server that its kind of file belongs to.</summary>
/// <param name="cFile">The document's file.</param>
public class OleAutoObjectFromFile(string cFile) : OleAutoObject(ComServers.OpenDocument(cFile))
{
    /// <summary>The value of <see cref="cFileName"/>.</summary>
    protected string _cFileName = cFile;

    /// <summary>The document's file.</summary>
    public string cFileName => _cFileName;

    /// <inheritdoc/>
    public override Usual NoIvarGet(string cName) =>
        cName.Equals(nameof(cFileName), StringComparison.OrdinalIgnoreCase) ? cFileName : base.NoIvarGet(cName);
}
