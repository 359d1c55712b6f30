public partial class Meter
{
    private static int Tick_nCount3 = 1000;

    public int Tick(int nBy)
    {
        return Tick_nCount3 += nBy;
    }
}
