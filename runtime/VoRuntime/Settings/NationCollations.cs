namespace VoRuntime;

/// <summary>
/// The orders of the Clipper collation, on which existing index files depend. Each is the order of the byte codes,
/// except that in every group of its alphabet the later characters move up to follow the first.
/// </summary>
internal static class NationCollations
{
    public static byte[] Generic { get; } = Weights([], []);

    public static byte[]? Find(string module) =>
        module.ToUpperInvariant() switch
        {
            "BRAZIL" => Alphabet(
                850,
                "AÀÁÂÄÃ CÇ EÈÉÊË IÌÍÎÏ NÑ OÒÓÔÖÕ UÙÚÛÜ YÝ aàáâäã cç eèéêë iìíîï nñ oòóôöõ uùúûü yýÿ z[\\]^_`"
            ),
            "CROATIA" or "SERBIA" => Alphabet(437, "C^] D\\ S[ Z@ c~} d| s{ z`"),
            "CZECH852" or "SLOV852" => Alphabet(
                852,
                "AaÁáÄä Bb CcČč DdĎď EeÉéĚěËë Ff Gg Hh IiÍí Jj Kk LlĹĺĽľ Mm NnŇň OoÓóÔôÖö Pp Qq RrŔŕŘř SsŠš TtŤť UuÚúŮůÜü Vv Ww Xx YyÝý ZzŽž"
            ),
            "CZECH895" or "SLOV895" => Alphabet(
                437,
                "AaÅáÄä Bb CcÇç Ddàâ EeÉéëê Ff Gg Hh Iiïí Jj Kk Llèì£î Mm NnÑñ OoòóºôÖö Pp Qq Rr½¬₧⌐ Ss¢¿ Ttåƒ UuùúªûÜü Vv Ww Xx Yy¥ÿ ZzÆæ"
            ),
            "DANISH" => Alphabet(865, "EÉ YÜ ZÆÄØÖÅ eè yü zæäøöå"),
            "DUTCH" => Alphabet(437, "AÄÅ CÇ EÉ NÑ OÖ UÜ aâäàåá cç eéêëè iïîìíÿ nñ oôöòó sß uüûùú"),
            "FINNISH" or "SWEDISH" => Alphabet(437, "EÉ YÜ ZÅÄÖ eé yü zåäö"),
            "FRENCH" => Alphabet(437, "aáàâä eéèêë iíìîï oóòôö uúùûü"),
            "GENERIC" or "RUSSIAN" or "SL-W-95" or "SL-W-AS7" or "SL-W-EE" or "UK" => Generic,
            "GERMAN" => Alphabet(437, "AÄ─ OÖ╓ UÜ▄ aäΣ oö÷ sß▀ uüⁿ ┌Φ"),
            "GERMAN2" => Alphabet(437, "AÄ OÖ UÜ aä oö sß uü"),
            "HUNG852" or "HUNGCWI" => Alphabet(852, "AĆÁÄ EÉ IŹÍ OĽÓÖžŐ UŚÚÜśŰ aáä eé ií oóöôő uúüľű"),
            "ITALIAN" => Alphabet(437, "EÉ aàá eéè iìí oòó uùú"),
            "NORWEGN" => Alphabet(865, "EÉ YÜ ZÆØÅ eè yü zæéøå"),
            "POL-ISO" => Alphabet(28592, "AĄ CĆ EĘ LŁ NŃ OÓ SŚ ZŹŻ aą cć eę lł nń oó sś zźż"),
            "POL-MAZ" => Alphabet(437, "AÅ Cò EÉ L£ NÑ Oú Sÿ Záí aå cì eæ lÆ nñ oó s₧ zªº"),
            "POL852" => Alphabet(852, "AĄ CĆ EĘ LŁ NŃ OÓ SŚ ZŹŻ aą cć eę lł nń oó sś zźż"),
            "PORT850" => Alphabet(
                850,
                "AÅÁÀÃÂÄ CÇ EÉÈÊË IÍÌÎÏ NÑ OÓÒÕÔÖ UÚÙÛÜ YÝ aåáàãâä cç eéèêë iíìîï nñ oóòõôö uúùûü yýÿ"
            ),
            "PORT860" => Alphabet(860, "AÁÀÃÂ CÇ EÉÈÊ IÍÌ NÑ OÓÒÕÔ UÚÙÜ aáàãâ cç eéèê iíì nñ oóòõô uúùü"),
            "ROMANIA" => Alphabet(437, "AåªÅÄ CÇ EÉ Iïì OòÖº SÆ TÑ UùÜÿ aàâáä cç eéëêè iîí oóöô sæ tñ uúüû"),
            "SPANISH" => Alphabet(437, "EÉ NÑ YÜ ZÅÄÖ aá eé ií nñ oó uù yü zåäö"),
            _ => null,
        };

    // The code page only spells the bytes; a few modules use pages that .NET lacks, and are spelled in 437.
    public static byte[] Alphabet(int codePage, string alphabet)
    {
        var groups = alphabet.Split(' ').Select(CodePages.Get(codePage).GetBytes).ToList();
        return Weights(groups, [.. groups.SelectMany(group => group.Skip(1))]);
    }

    private static byte[] Weights(List<byte[]> groups, HashSet<byte> moved)
    {
        var weights = new byte[256];
        var next = 0;
        foreach (
            var code in Enumerable
                .Range(0, weights.Length)
                .Select(code => (byte)code)
                .Where(code => !moved.Contains(code))
        )
        {
            foreach (var member in groups.Find(group => group[0] == code) ?? [code])
            {
                weights[member] = (byte)next++;
            }
        }

        return weights;
    }
}
