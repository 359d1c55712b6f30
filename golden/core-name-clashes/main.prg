USING System.Threading
USING Clock := System.Timers.Timer

CLASS Report
    // These hide a function and a type inside the class.
    METHOD Total(n AS INT) AS INT
        RETURN -1
    PROPERTY Math AS STRING GET "algebra"

    METHOD Show() AS VOID
        Console.WriteLine(Total(2))
        Console.WriteLine(SELF:Total(2))
        Console.WriteLine(System.Math.Abs(-3))
END CLASS

FUNCTION Total(n AS INT) AS INT
    RETURN n * 10

FUNCTION Start() AS VOID
    Report{}:Show()
    Console.WriteLine(typeof(Timer):FullName)
    Console.WriteLine(typeof(Clock):FullName)
    Console.WriteLine(typeof(System.Timers.ElapsedEventArgs):Name)
