namespace VoRuntime.Fox;

// Numbers and money.
public static partial class FoxFunctions
{
    /// <summary>The whole part of a number.</summary>
    public static Usual Int(Usual nValue) => VoFunctions.Integer(nValue);

    /// <summary>The least whole number that is not below a number.</summary>
    public static Usual Ceiling(Usual nExpression) => VoFunctions.Ceil(nExpression);

    /// <summary>-1, 0 or 1.</summary>
    public static int Sign(Usual nExpression) =>
        nExpression.IsNumeric || nExpression.IsNil
            ? Math.Sign((double)nExpression)
            : throw Arguments.NotNumeric(nameof(nExpression));

    /// <summary>An amount of money as a number.</summary>
    public static VoFloat MToN(VoCurrency mExpression) => new((double)mExpression.Value, -1, 4);

    /// <summary>A number as an amount of money, with four decimals.</summary>
    public static VoCurrency NToM(VoFloat nExpression) => new(nExpression.Value);

    /// <summary>The ratio of a circle's circumference to its diameter.</summary>
    public static double PI() => Math.PI;

    /// <summary>The instalment that pays off a loan.</summary>
    public static VoFloat Payment(VoFloat nPrincipal, VoFloat nInterestRate, VoFloat nPayments) =>
        Money(nPrincipal.Value * Math.Abs(nInterestRate.Value), 1 - (1 / Growth(nInterestRate, nPayments)));

    /// <summary>What a series of payments is worth today.</summary>
    public static VoFloat PV(VoFloat nPayment, VoFloat nInterestRate, VoFloat nTotalPayments) =>
        Money(nPayment.Value * (1 - (1 / Growth(nInterestRate, nTotalPayments))), Math.Abs(nInterestRate.Value));

    /// <summary>What a series of payments is worth at its end.</summary>
    public static VoFloat FV(VoFloat nPayment, VoFloat nInterestRate, VoFloat nPeriods) =>
        Money(nPayment.Value * (Growth(nInterestRate, nPeriods) - 1), Math.Abs(nInterestRate.Value));

    private static double Growth(VoFloat rate, VoFloat periods) =>
        Math.Pow(1 + Math.Abs(rate.Value), Math.Round(Math.Abs(periods.Value), MidpointRounding.AwayFromZero));

    private static VoFloat Money(double dividend, double divisor) =>
        divisor == 0 ? throw new DivideByZeroException() : new(dividend / divisor, 0, (int)RuntimeState.Decimals);
}
