using static VoRuntime.VoFunctions;

namespace VoRuntime.Data;

// SAVE TO and RESTORE FROM. A name without an extension gets .MEM.
public static partial class DataFunctions
{
    /// <summary>Saves the publics and privates whose names match a pattern, or those that do not.</summary>
    public static void _MSave(string cFileName, string cSkel, bool lLike) => OnMemFile(cFileName, "_MSAVE", path =>
        {
            var writer = new MemFileWriter();
            foreach (var names in new[] { _PublicEnum(), _PrivateEnum() })
            {
                while (names.MoveNext())
                {
                    if (Like(cSkel, names.Current) == lLike)
                    {
                        writer.Write(names.Current, MemVarGet(names.Current));
                    }
                }
            }

            System.IO.File.WriteAllBytes(path, writer.ToArray());
        });

    /// <summary>
    /// Restores saved variables, after releasing all others unless <paramref name="lAdditive"/> is set. A bad file
    /// changes none.
    /// </summary>
    public static void _MRestore(string cFileName, bool lAdditive, string? cSkel = null, bool lInclude = true) =>
        OnMemFile(cFileName, "_MRESTORE", path =>
        {
            var variables = new MemFileReader(System.IO.File.ReadAllBytes(path)).ReadAll();
            if (!lAdditive)
            {
                _MClear();
            }

            foreach (
                var (name, value) in variables.Where(variable =>
                    cSkel is null || Like(cSkel, variable.Name) == lInclude
                )
            )
            {
                MemVarPut(name.ToUpperInvariant(), value);
            }
        });

    private static void OnMemFile(string name, string function, Action<string> operation)
    {
        var file = Path.HasExtension(name) ? name : name + ".MEM";
        try
        {
            operation(FileNames.Native(file));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            FileErrors.Record(e);
            throw new Error(e)
            {
                Gencode = (uint)Gencode.EG_READ,
                FuncSym = function,
                FileName = file,
                OSCode = FError(),
            };
        }
    }
}
