// X# only warns about each of these; C# refuses them.
INTERNAL CLASS Rate
    EXPORT Percent := 20 AS INT
END CLASS

SEALED CLASS Money
    EXPORT Money AS INT

    CONSTRUCTOR(nCents AS INT)
        SELF:Money := nCents

    VIRTUAL METHOD Taxed(oRate AS Rate) AS Money
        RETURN Money{SELF:Money + SELF:Money * oRate:Percent / 100}

    OPERATOR ==(a AS Money, b AS Money) AS LOGIC
        RETURN a:Money == b:Money

    OPERATOR <(a AS Money, b AS Money) AS LOGIC
        RETURN a:Money < b:Money

    OPERATOR -(a AS Money) AS Money
        RETURN Money{-a:Money}

    OPERATOR IMPLICIT(n AS INT) AS Money
        RETURN Money{n}

    OPERATOR EXPLICIT(a AS Money) AS STRING
        RETURN a:Money:ToString() + "c"
END CLASS

FUNCTION Start() AS VOID
    LOCAL oNet := 100 AS Money
    VAR oGross := oNet:Taxed(Rate{})
    Console.WriteLine((STRING) (-oGross))
    Console.WriteLine(oGross == Money{120})
    Console.WriteLine(oGross < oNet)
