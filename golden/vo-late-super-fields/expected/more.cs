public partial class Panel
{
    public int nHeight;

    // Not on the declarations: a subclass runs code before this class's constructor.
    private void InitializeFields2()
    {
        nHeight = 25;
    }
}
