PARTIAL CLASS Meter
    METHOD Tick(nBy AS INT) AS INT
        STATIC nCount := 1000 AS INT
        RETURN nCount += nBy
END CLASS
