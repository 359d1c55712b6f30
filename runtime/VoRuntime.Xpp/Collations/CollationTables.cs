namespace VoRuntime.Xpp;

/// <summary>The weight of each OEM byte in Xbase++'s collations, on which existing index files depend.</summary>
internal static class CollationTables
{
    public static byte[]? Find(XppCollations collation) =>
        collation switch
        {
            XppCollations.System when RuntimeState.Ansi => Weights(
                "0001020304050607082223242526090A0B0C0D0E0F101112131415161718191A"
                    + "202728292A2B2C1C2D2E2F56301D3132717577797B7C7D7E7F80333457585935"
                    + "36818A8B8D8F949697989D9E9FA0A1A3ACADAEAFB2B5BABBBCBDC03738393A3B"
                    + "3C818A8B8D8F949697989D9E9FA0A1A3ACADAEAFB2B5BABBBCBDC03D3E3F401B"
                    + "556C4B954E6768693A6BB04FAB6DC16E6F494A4C4D6A1E1F48B4B050AB70C1BF"
                    + "214151525354425F4360825B61006244635A787A456465664676A45C72737447"
                    + "848385878688898C919092939A999B9C8EA2A6A5A7A9A85DAAB7B6B8B9BEB3B1"
                    + "848385878688898C919092939A999B9C8EA2A6A5A7A9A85EAAB7B6B8B9BEB3BF"
            ),
            XppCollations.System => Weights(
                "000102030405060708222324252609530B0C0D0E655F1112131415161718191A"
                    + "202728292A2B2C1C2D2E2F56301D3132717577797B7C7D7E7F80333457585935"
                    + "36818A8B8D8F949697989D9E9FA0A1A3ACADAEAFB2B5BABBBCBDC03738393A3B"
                    + "3C818A8B8D8F949697989D9E9FA0A1A3ACADAEAFB2B5BABBBCBDC03D3E3F401B"
                    + "8CB990858684888C9293919C9B9A8688908989A7A8A6B8B7BFA8B9515254AC95"
                    + "8399A5B6A2A282A44761617372415B5C42424242424242565642425656565656"
                    + "561D1D561D56424256561D1D421D561D1D1D1D5656565656565656423B424244"
                    + "81B196ACAFAF64B294B2A38D7F948FA1585A58582D2E5E48636666BAA1784221"
            ),
            XppCollations.Ascii => NationCollations.Generic,
            XppCollations.German => NationCollations.Alphabet(437, "AÄ OÖ UÜ aä oö sß uü"),
            XppCollations.American => NationCollations.Alphabet(437, "AÄ OÖ UÜ aä oö sß uü"),
            XppCollations.French => NationCollations.Alphabet(437, "aáàâä eéèêë iíìîï oóòôö uúùûü"),
            XppCollations.Danish => NationCollations.Alphabet(865, "EÉ YÜ ZÆÄØÖÅ eè yü zæäøöå"),
            XppCollations.Greek437 => NationCollations.Alphabet(
                437,
                "ÿßü Öé Üâ ¢ä £Γà ¥å ₧πç ƒê áσΣë íè óï úî ñì ÑÄ ªµÅ ºÉ ¿æ ¬Æ ½ô ¼τΦö ¡ò «û »ùαΘ"
            ),
            XppCollations.Greek851 => Weights(
                "000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F"
                    + "202122232425262728292A2B2C2D2E2F303132333435363738393A3B3C3D3E3F"
                    + "404142434445464748494A4B4C4D4E4F505152535455565758595A5B5C5D5E5F"
                    + "606162636465666768696A6B6C6D6E6F707172737475767778797A7B7C7D7E7F"
                    + "BABBBCBDBEBFC0C1C2C3C4C5C6C7C8C9CACBCCCDCECFD0D1D2D3D482D58B9095"
                    + "96D6A3AF80838587898C8ED79193D8D9DADBDCDDDE97999B9DDFE0E1E29FA1E3"
                    + "E4E5E6E7E8E9A4A6EAEBECEDEEEFF0A8ABADB1B3B5B7818486F1F2F3F4888AF5"
                    + "8D8F9294989A9C9EA0A2A5A7A9AAACF6F7F8AEB2B4F9B6FAFBFCB8B0FDB9FEFF"
            ),
            XppCollations.Icelandic850 => NationCollations.Alphabet(
                850,
                "AÁ DÐ EÉ IÍ OÓ UÚ YÝ ZÞÆÖ aá dð eé ií oó uú yý zþæö"
            ),
            XppCollations.Icelandic861 => NationCollations.Alphabet(
                861,
                "AÁ DÐ EÉ IÍ OÓ UÚ YÝ ZÞÆÖ aá dð eé ií oó uú yý zþæö"
            ),
            XppCollations.Italian => NationCollations.Alphabet(437, "EÉ aàá eéè iìí oòó uùú"),
            XppCollations.Norwegian => NationCollations.Alphabet(865, "EÉ YÜ ZÆØÅ eè yü zæéøå"),
            XppCollations.Portuguese => NationCollations.Generic,
            XppCollations.Spanish => NationCollations.Alphabet(437, "EÉ NÑ YÜ ZÅÄÖ aá eé ií nñ oó uù yü zåäö"),
            XppCollations.Swedish => NationCollations.Alphabet(437, "EÉ YÜ ZÅÄÖ eè yü zåäö çÆæ"),
            XppCollations.Dutch => NationCollations.Alphabet(
                437,
                "AÄÅ CÇ EÉ NÑ OÖ UÜ aâäàåá cç eéêëè iïîìíÿ nñ oôöòó sß uüûùú"
            ),
            _ => null,
        };

    private static byte[] Weights(string hex) =>
        [.. Enumerable.Range(0, 256).Select(code => Convert.ToByte(hex.Substring(2 * code, 2), 16))];
}
