// A property with parameters is two methods in C#, and can still be used wherever a variable can.
STRUCTURE Level
    EXPORT Height AS INT
    OPERATOR ++(value AS Level) AS Level
        value:Height += 10
        RETURN value
END STRUCTURE

CLASS Sheet
    PRIVATE numbers := INT[]{3} AS INT[]
    PRIVATE titles := STRING[]{3} AS STRING[]
    PRIVATE levels := Level[]{3} AS Level[]
    EXPORT Writes AS INT
    PROPERTY Number[row AS INT] AS INT GET numbers[row] SET numbers[row] := value
    PROPERTY Floor[row AS INT] AS Level GET levels[row] SET levels[row] := value
    PROPERTY Title[row AS INT] AS STRING GET titles[row] SET titles[row] := value, Writes++
    PROPERTY Scaler[factor AS INT] AS Func<INT, INT> GET { n => n * factor }
END CLASS

FUNCTION Store(sheet AS Sheet, total REF INT) AS INT
    RETURN 1 + (sheet:Number[3] := total += 1)

FUNCTION Start() AS VOID
    VAR sheet := Sheet{}
    VAR row := 1
    VAR first := sheet:Number[row++] := 4
    sheet:Number[row++] += 5
    Console.WriteLine(i"{first} {row} {sheet:Number[1]} {sheet:Number[2]}")
    Console.WriteLine(sheet:Number[1]-- * ++sheet:Number[2])
    Console.WriteLine(Store(sheet, REF first) + sheet:Number[3])
    sheet:Floor[1]++
    Console.WriteLine((sheet:Floor[1]++):Height + sheet:Floor[1]:Height)
    sheet:Title[1] ??= "first"
    sheet:Title[1] ??= "second"
    Console.WriteLine(i"{sheet:Title[1]} {sheet:Writes}")
    Console.WriteLine(sheet:Scaler[3](7))
