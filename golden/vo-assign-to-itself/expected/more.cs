using VoRuntime;

public partial class Customer
{
    public Usual Street
    {
        set => Street = value;
    }
}

public class Article
{
    public int Price
    {
        set => Price = value;
    }
}
